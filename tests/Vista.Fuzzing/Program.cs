using System.Globalization;
using Vista.Fuzzing;

if (args is not [var folder, var seconds, .. var names] || names.Except(Target.All.Select(target => target.Name)).Any())
{
    Console.Error.WriteLine($"Usage: run [SECONDS [TARGET...]]\nTargets: {string.Join(' ', Target.All.Select(target => target.Name))}");
    return 2;
}

var findings = 0;
foreach (var target in Target.All.Where(target => names is [] || names.Contains(target.Name)))
{
    findings += new Campaign(target, folder).Run(TimeSpan.FromSeconds(int.Parse(seconds, CultureInfo.InvariantCulture)));
}

return findings == 0 ? 0 : 1;
