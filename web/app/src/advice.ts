// What to do about an error. The package names the cause, and knows nothing of this page.
import { MaacewError } from 'maacew';

/** EIP-1193's codes, and the one that wallets give while a request of theirs is open. */
const WALLET_STEPS: Record<number, [cause: string, nextStep: string]> = {
  4001: ['You refused in your wallet, so nothing was sent.', 'Press the button again when you are ready.'],
  4100: ['Your wallet has not allowed this page to use that account.', 'Unlock the wallet, and connect again.'],
  4900: ['Your wallet is not connected to any chain.', 'Check its network settings, and try again.'],
  4902: ["Your wallet does not know this DAO's chain.", 'Add the chain in your wallet, and try again.'],
  [-32002]: ['Your wallet is already asking you something.', 'Open it, and answer there.'],
};

const STEPS: Record<string, string> = {
  'wrong-chain': "The node is for another chain than the DAO's. If it is this page's own, tell whoever runs the page.",
  'not-relayed': 'Try again, name another relayer, or save the ballot for someone else to cast. Only one of your votes counts, so repeating is safe.',
  'not-confirmed': 'It may still be cast. Wait, and reload. It is safe to vote the same way again.',
  'no-backing': 'A mandate counts only if it came before voting began.',
  'too-light': 'Tokens count only once they are delegated: delegate them to this account in the token, and try again. Any stake can still vote plainly.',
  'full-house': 'You keep your vote: cast it plainly on each proposal.',
  'policy-unmet': 'Sync to fetch new tokens, or ask more issuers.',
  'committee-changed': "Compare the key with the trustees' own word, and tick the box only if it is theirs.",
  EpochNotSealed: 'Come back once the coordinator has sealed an epoch.',
  EpochExpired: 'Come back once the coordinator has sealed a new epoch.',
};

const STEPS_BY_KIND: Record<string, string> = {
  unreachable: 'Nothing is lost. Check your connection, and try again.',
  'wrong-passphrase': 'Type the passphrase again. Nobody can reset it.',
};

/** An error of the page's own, with what to do about it. */
export class Hindrance extends Error {
  constructor(
    cause: string,
    readonly nextStep: string,
  ) {
    super(cause);
  }
}

export function explain(error: unknown): { cause: string; nextStep?: string } {
  const { code, message = 'something failed' } = (error ?? {}) as { code?: unknown; message?: string };
  const fromWallet = typeof code === 'number' ? WALLET_STEPS[code] : undefined;
  if (fromWallet) return { cause: fromWallet[0], nextStep: fromWallet[1] };

  const cause = sentence(String(message));
  if (error instanceof Hindrance) return { cause, nextStep: error.nextStep };
  if (error instanceof MaacewError) return { cause, nextStep: STEPS[error.code ?? ''] ?? STEPS_BY_KIND[error.kind] };
  return { cause };
}

export function sentence(words: string): string {
  const ended = /[.?!]$/.test(words) ? words : `${words}.`;
  return /^https?:/.test(ended) ? ended : ended.charAt(0).toUpperCase() + ended.slice(1);
}
