/** @typedef {{ prompt: string, answer: string }} Draft */

/** @type {Record<string, Draft>} Invented texts; the playground opens with the first. */
export const examples = {
  Retrieval: {
    prompt: 'Answer the question from the passages below.\n\n'
      + '[1] Bicycles\nBicycles travel free on every crossing. Cyclists board before the cars, through the gate beside the '
      + 'ticket office. Tandems and cargo bikes must be booked, because the rack holds only four.\n\n'
      + '[2] Refunds\nA ticket is refunded in full when it is cancelled at least 48 hours before departure. Later cancellations'
      + ' get half of the fare back. Refunds reach the original card within five working days. Gift vouchers cannot be '
      + 'exchanged for cash.\n\n'
      + '[3] Pets\nDogs may stay in the car or on the outer deck, on a lead. The lounge on the lower deck has six kennels with '
      + 'water bowls. Guide dogs are welcome everywhere on board.\n\n'
      + '[4] Food\nThe cafe opens twenty minutes before sailing and serves soup, sandwiches and coffee. Hot meals are sold only'
      + ' on the evening crossing. Passengers may bring their own food to the picnic tables.\n\n'
      + '[5] Bad weather\nThe captain may cancel a crossing when the wind is above force eight. Passengers are then moved to '
      + 'the next ferry at no charge. Updates are sent by text message and shown at the harbour.\n\n'
      + '[6] Parking\nThe harbour car park has 240 spaces and costs 9 euros a day. Electric cars can charge beside the '
      + 'terminal. Coaches wait in the lane behind the fish market.\n\n'
      + '[7] Children\nChildren under four travel free, and those under sixteen pay half. A play room on the upper deck is open'
      + ' all summer. Nobody under twelve may travel without an adult.\n\n'
      + '[8] Luggage\nEach passenger may bring two suitcases and one small bag. Lockers by the stairs take coins and cards. '
      + 'Lost property is held at the terminal for a month.\n\n'
      + 'Question: When is a cancelled ticket refunded in full, and how long do refunds take?',
    answer: 'A ticket is refunded in full if it is cancelled at least 48 hours before departure. '
      + 'Refunds reach the original card within ten working days.',
  },
  Incident: {
    prompt: 'Summarize this report.\n\n'
      + 'On Tuesday the checkout service was down for 47 minutes after a certificate expired on the payment gateway. '
      + 'About 1,200 orders failed, but no customer data was lost. The engineers restored the service by rotating '
      + 'the certificate, and the team is adding an alert that fires 30 days before the next expiry.',
    answer: 'Checkout was down for 74 minutes on Tuesday because a certificate expired. Customer data was lost.',
  },
  Complaint: {
    prompt: 'Hello, I am really hoping that you can help me with a problem. The espresso machine that I ordered on 3 March '
      + 'arrived with a cracked boiler, and it is leaking all over the counter. I do not want a replacement. '
      + 'Could you please just refund the $640 to the original card?',
    answer: 'The espresso machine ordered on 3 March arrived with a cracked, leaking boiler. '
      + 'The customer does not want a replacement, and asks for a $640 refund to the original card.',
  },
  'Code review': {
    prompt: 'You are a careful reviewer. Please explain why the function below is actually very slow on a large list, '
      + 'and suggest a fix that does not change the order of the results.\n\n'
      + '```python\ndef unique(a):\n    return [x for i, x in enumerate(a) if x not in a[:i]]\n```',
    answer: '',
  },
};
