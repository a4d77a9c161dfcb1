/** The ways in which a table says which way a link runs. */
import { oneOfWords } from '../../notation/sheet/headers.ts';

const isPlus = oneOfWords(
  `+ plus pos positif positive → ↑ add adds increasing increases croissant croissante augmentant augmente right droite
  augmentante opens ouvre`,
);
const isMinus = oneOfWords(
  `- minus moins neg negatif negative ← ↓ subtract subtracts decreasing decreases decroissant decroissante diminuant
  diminuante diminue left gauche closes ferme`,
);

/** 1 or −1 for a sign or a word that means one. */
export const signIn = (text: string): 1 | -1 | undefined => (isPlus(text) ? 1 : isMinus(text) ? -1 : undefined);
