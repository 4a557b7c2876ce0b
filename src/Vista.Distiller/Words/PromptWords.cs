namespace Vista.Distiller.Words;

/// <summary>Words that prompts use and MiniLM's vocabulary lacks. Their pieces, summed, would say little of what they mean.</summary>
internal static class PromptWords
{
    private const string Tasks =
        "summarize summarise summarizing summarization summaries paraphrase rephrase rewrite reword proofread brainstorm categorize " +
        "analyse optimize optimise refactor debug debugging parse validate simplify shorten omit redact prioritize troubleshoot " +
        "concise verbose succinct bulleted lowercase uppercase synonym synonyms typo typos tldr roleplay rubric itinerary " +
        "delete upload append disable configure compile encode decode compress browse notify abort infer enumerate toggle embed reload";

    private const string Computing =
        "llm llms gpt chatgpt chatbot openai embedding embeddings tokenizer dataset datasets json yaml csv markdown regex url urls uuid " +
        "apis sdk cli config backend frontend endpoint endpoints middleware webhook oauth jwt tls ssl ssh vpn login username localhost " +
        "kubernetes docker dockerfile terraform nginx redis postgres postgresql mysql sqlite mongodb graphql aws github git devops " +
        "javascript typescript kotlin golang numpy pandas pytorch tensorflow django css npm async boolean timestamp timeout latency " +
        "microservice microservices blockchain bitcoin cryptocurrency cybersecurity malware phishing spreadsheet powerpoint workflow " +
        "filename namespace callback constructor placeholder parser cursor plugin widget schema runtime tuple iterator keyword keywords " +
        "admin offline lookup snapshot identifier annotation calculator tutorial dialog overflow override inbox dropdown crypto";

    private const string Business =
        "invoice invoices refund refunds onboarding roadmap ecommerce linkedin tiktok hashtag hashtags tweet warranty coupon checkout " +
        "disclaimer subscriber cheapest calories vegan covid coronavirus pandemic";

    public static IEnumerable<string> All => $"{Tasks} {Computing} {Business}".Split(' ');
}
