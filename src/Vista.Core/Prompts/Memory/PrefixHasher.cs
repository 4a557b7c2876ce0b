using System.Buffers;
using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text.Unicode;
using Vista.Exchanges;

namespace Vista.Prompts;

/// <summary>Hashes each message of a conversation together with all those before it.</summary>
/// <remarks>
/// The hash is HMAC-SHA-256 under a key that never leaves the process, so nobody can work out two prompts that collide. Every list and
/// text is written after its length, so no two different conversations are written alike.
/// </remarks>
internal sealed class PrefixHasher : IDisposable
{
    private const int BufferBytes = 8192;

    /// <summary>No UTF-8 has this byte.</summary>
    private const byte LoneSurrogate = 0xFF;

    private static readonly byte[] Secret = RandomNumberGenerator.GetBytes(HMACSHA256.HashSizeInBytes);

    private readonly IncrementalHash _hash = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, Secret);
    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(BufferBytes);
    private int _length;

    public static UInt128[] Hash(string settings, IReadOnlyList<PromptMessage> messages)
    {
        using var hasher = new PrefixHasher();
        hasher.Write(settings);
        hasher.Finish();
        var prefixes = new UInt128[messages.Count];
        for (var i = 0; i < prefixes.Length; i++)
        {
            hasher.Write(messages[i]);
            prefixes[i] = hasher.Finish();
        }

        return prefixes;
    }

    public void Dispose()
    {
        _hash.Dispose();
        ArrayPool<byte>.Shared.Return(_buffer);
    }

    /// <summary>Leaves the digest in the buffer, where it begins the next message.</summary>
    private UInt128 Finish()
    {
        Flush();
        _length = _hash.GetHashAndReset(_buffer);
        return BinaryPrimitives.ReadUInt128LittleEndian(_buffer);
    }

    private void Write(PromptMessage message)
    {
        Write((int)message.Role);
        Write(message.HasUnreadContent ? 1 : 0);
        Write(message.Parts, static (hasher, part) => hasher.Write(part));
        Write(message.ToolCalls, static (hasher, call) => hasher.Write(call));
        Write(message.Documents, static (hasher, document) =>
        {
            hasher.Write(document.FirstPart);
            hasher.Write(document.PartCount);
            hasher.Write(document.Title);
        });
        Write(message.Facts, static (hasher, facts) =>
        {
            hasher.Write(facts.ResultOf);
            hasher.Write(facts.EndsCachedPrefix ? 1 : 0);
            hasher.Write(facts.IsJson ? 1 : 0);
            hasher.Write(facts.ReadOnlyReason);
        });
    }

    private void Write<T>(IReadOnlyList<T> items, Action<PrefixHasher, T> write)
    {
        Write(items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            write(this, items[i]);
        }
    }

    private void Write(ToolCall? call)
    {
        Write(call?.Name);
        Write(call?.Arguments);
        Write(call?.Length ?? -1);
    }

    /// <summary>Writes UTF-8, which is half as much to hash. An encoder would write all lone surrogates alike.</summary>
    private void Write(string? text)
    {
        Write(text?.Length ?? -1);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            var status = Utf8.FromUtf16(rest, _buffer.AsSpan(_length), out var read, out var written, replaceInvalidSequences: false);
            _length += written;
            rest = rest[read..];
            if (status == OperationStatus.InvalidData)
            {
                Write((rest[0] << 8) | LoneSurrogate);
                rest = rest[1..];
            }
            else if (status == OperationStatus.DestinationTooSmall)
            {
                Flush();
            }
        }
    }

    private void Write(int number)
    {
        if (_length + sizeof(int) > _buffer.Length)
        {
            Flush();
        }

        BinaryPrimitives.WriteInt32LittleEndian(_buffer.AsSpan(_length), number);
        _length += sizeof(int);
    }

    private void Flush()
    {
        _hash.AppendData(_buffer, 0, _length);
        _length = 0;
    }
}
