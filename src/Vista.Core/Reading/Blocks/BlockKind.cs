namespace Vista.Reading;

/// <summary>What a <see cref="Block"/> is.</summary>
internal enum BlockKind
{
    /// <summary>What a model thought before it answered.</summary>
    Reasoning,

    /// <summary>A fence that names a programming language, with what it holds.</summary>
    Code,

    /// <summary>A line that opens or closes any other fence. What lies between two is read like the rest.</summary>
    Fence,

    /// <summary>A diff, a merge conflict, an edit block or the output of grep, where every character counts.</summary>
    Listing,

    /// <summary>The header of a subtitle file, or the number and times of a cue.</summary>
    Cue,

    /// <summary>A Markdown table.</summary>
    PipeTable,

    HtmlTable,

    /// <summary>Rows of values between commas, semicolons or tabs.</summary>
    Csv,

    /// <summary>An object or an array, also as Python prints one, and also when it is cut short.</summary>
    Json,
}
