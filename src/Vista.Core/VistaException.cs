namespace Vista;

/// <summary>A setting or a file that Vista cannot use. The message is one line that names the cause.</summary>
public class VistaException : Exception
{
    /// <summary>Creates the exception.</summary>
    /// <param name="message">One line that names the cause.</param>
    /// <param name="innerException">The failure behind it, if any.</param>
    public VistaException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
