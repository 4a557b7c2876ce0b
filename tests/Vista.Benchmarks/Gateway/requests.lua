-- Has wrk send each line of a file in turn as a chat request, and print one line of results.
local requests, marks, turn, mark = {}, {}, 0, "%FRESH%"

function init(args)
  math.randomseed(os.time())
  for body in io.lines(args[1]) do
    local headers = { ["Content-Type"] = "application/json", ["Authorization"] = "Bearer none" }
    requests[#requests + 1] = wrk.format("POST", wrk.path .. "?" .. args[2] .. "=" .. #requests, headers, body)
    marks[#requests] = requests[#requests]:find(mark, 1, true)
  end
end

function request()
  turn = turn % #requests + 1
  local whole, at = requests[turn], marks[turn]
  -- The number is as long as the mark, so Content-Length holds.
  return at and whole:sub(1, at - 1) .. math.random(1000000, 9999999) .. whole:sub(at + #mark) or whole
end

function done(summary, latency)
  local e = summary.errors
  print("result", summary.requests * 1e6 / summary.duration, latency:percentile(50), e.connect + e.read + e.write + e.status + e.timeout)
end
