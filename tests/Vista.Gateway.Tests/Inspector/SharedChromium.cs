namespace Vista.Gateway.Tests.Inspector;

/// <summary>The tests that take turns with <see cref="Chromium"/>, and share a gateway unless they count its traffic.</summary>
[CollectionDefinition]
public sealed class SharedChromium : ICollectionFixture<Chromium>, ICollectionFixture<SharedGateway>, ICollectionFixture<RetrievalGateway>;
