/** @typedef {{ prompt: string, summary: string }} Draft */

/** @type {Record<string, Draft>} Invented texts; the playground opens with the first. */
export const examples = {
  Incident: {
    prompt: 'Summarize this report.\n\n'
      + 'On Tuesday the checkout service was down for 47 minutes after a certificate expired on the payment gateway. '
      + 'About 1,200 orders failed, but no customer data was lost. The engineers restored the service by rotating '
      + 'the certificate, and the team is adding an alert that fires 30 days before the next expiry.',
    summary: 'Checkout was down for 74 minutes on Tuesday because a certificate expired. Customer data was lost.',
  },
  Complaint: {
    prompt: 'Hello, I am really hoping that you can help me with a problem. The espresso machine that I ordered on 3 March '
      + 'arrived with a cracked boiler, and it is leaking all over the counter. I do not want a replacement. '
      + 'Could you please just refund the $640 to the original card?',
    summary: 'The espresso machine ordered on 3 March arrived with a cracked, leaking boiler. '
      + 'The customer does not want a replacement, and asks for a $640 refund to the original card.',
  },
  'Code review': {
    prompt: 'You are a careful reviewer. Please explain why the function below is actually very slow on a large list, '
      + 'and suggest a fix that does not change the order of the results.\n\n'
      + '```python\ndef unique(a):\n    return [x for i, x in enumerate(a) if x not in a[:i]]\n```',
    summary: '',
  },
};
