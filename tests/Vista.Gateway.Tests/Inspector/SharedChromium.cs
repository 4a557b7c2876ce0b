namespace Vista.Gateway.Tests.Inspector;

/// <summary>The tests that take turns with <see cref="Chromium"/>.</summary>
[CollectionDefinition]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
