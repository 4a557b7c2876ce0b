-- Has wrk send each line of a file in turn as a chat request, and print one line of results.
local requests, turn = {}, 0

function init(args)
  for body in io.lines(args[1]) do
    local headers = { ["Content-Type"] = "application/json", ["Authorization"] = "Bearer none" }
    requests[#requests + 1] = wrk.format("POST", wrk.path .. "?answer=" .. #requests, headers, body)
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local e = summary.errors
  print("result", summary.requests * 1e6 / summary.duration, latency:percentile(50), e.connect + e.read + e.write + e.status + e.timeout)
end
