// Errors as the page shows them. Those of the package say what to do in their own message.

/** EIP-1193's codes, and the one that wallets give while a request of theirs is open. */
const WALLET_ERRORS: Record<number, [cause: string, nextStep: string]> = {
  4001: ['You rejected the request in your wallet, so nothing was sent.', 'Press the button again when you are ready.'],
  4100: ['Your wallet has not allowed this page to use that account.', 'Unlock the wallet, and connect again.'],
  4900: ['Your wallet is not connected to any chain.', 'Check its network settings, and try again.'],
  4902: ["Your wallet does not know this DAO's chain.", 'Add the chain in your wallet, and try again.'],
  [-32002]: ['Your wallet already has a request open.', 'Open your wallet, and answer that request first.'],
};

/** An error of the page's own, with what to do about it. */
export class UserError extends Error {
  constructor(
    cause: string,
    readonly nextStep: string,
  ) {
    super(cause);
  }
}

export function explain(error: unknown): { cause: string; nextStep?: string } {
  const { code, message = 'something failed' } = (error ?? {}) as { code?: unknown; message?: string };
  const fromWallet = typeof code === 'number' ? WALLET_ERRORS[code] : undefined;
  if (fromWallet) return { cause: fromWallet[0], nextStep: fromWallet[1] };

  const cause = sentence(String(message));
  return { cause, nextStep: error instanceof UserError ? error.nextStep : undefined };
}

export function sentence(words: string): string {
  const ended = /[.?!]$/.test(words) ? words : `${words}.`;
  return /^https?:/.test(ended) ? ended : ended.charAt(0).toUpperCase() + ended.slice(1);
}
