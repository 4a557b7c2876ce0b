using Vista;

var reports = new Dictionary<string, Action<DataFolder>>
{
    ["importance"] = Vista.Evaluation.Importance.ImportanceReport.Print,
    ["ablations"] = Vista.Evaluation.Importance.AblationReport.Print,
    ["stripping"] = Vista.Evaluation.Stripping.StrippingReport.Print,
    ["summaries"] = Vista.Evaluation.Summaries.SummaryReport.Print,
};

if (args is not [var name, var folder] || !reports.TryGetValue(name, out var print))
{
    Console.Error.WriteLine($"Usage: Vista.Evaluation {string.Join('|', reports.Keys)} DATA_FOLDER");
    return 2;
}

try
{
    print(new DataFolder(folder));
    return 0;
}
catch (VistaException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
