namespace Vista.Gateway.Commands.Output;

/// <summary>Prints a text that a command has shortened.</summary>
internal static class EditedText
{
    public static void WriteEdited(this Terminal terminal, string text)
    {
        if (terminal.IsOutputInteractive)
        {
            terminal.Out.WriteLine(SafeText.Block(text).TrimEnd('\n'));
        }
        else
        {
            // The next program gets the text as it came but for the edits, without even a line break added.
            terminal.Out.Write(text);
        }
    }
}
