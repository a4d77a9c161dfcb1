import type { Mechanism } from '../../../core/study/schema/mechanism.ts';

/** The pin of the lesson on its own, as its detail drawing shows it. */
export const PIN: Mechanism = {
  title: { fr: "Dessin de définition de l'axe", en: 'Detail drawing of the pin' },
  parts: {
    1: {
      faces: { left: 0, shoulder: 35, end: 60 },
      levels: { bottom: -13, under: -8, over: 8, top: 13 },
      material: 'uncut',
      axis: { y: 0 },
      outline: [{ polygon: 'left 0, left 13 c1, shoulder 13, shoulder 8, end 8 c1, end 0' }],
    },
  },
  contacts: [],
};
