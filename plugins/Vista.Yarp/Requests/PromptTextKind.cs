namespace Vista.Yarp.Requests;

/// <summary>What an entry of a prompt stands for. Marks stand among the parts, to be dropped and moved with them.</summary>
internal enum PromptTextKind : byte
{
    /// <summary>A part of a message.</summary>
    Part,

    /// <summary>A mark for something that the model is given and Vista does not read. It has no text.</summary>
    Unread,

    /// <summary>A mark after a document's last part. Its text is the title.</summary>
    DocumentEnd,

    /// <summary>A mark for the model's call of a tool. It has no text.</summary>
    Call,
}
