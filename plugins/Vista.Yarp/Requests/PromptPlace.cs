namespace Vista.Yarp.Requests;

/// <summary>Where a message belongs in the conversation, wherever its field stands in the body.</summary>
internal enum PromptPlace : byte
{
    Instructions,

    /// <summary>What the provider keeps from earlier calls.</summary>
    History,

    /// <summary>The values for a template that the provider keeps.</summary>
    Variables,

    Turns,

    /// <summary>What comes with the call as a whole, and so with its last turn.</summary>
    Attachments,
}
