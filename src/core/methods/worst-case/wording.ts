import type { Wording } from '../parts/wording.ts';
import type { WorstCaseMethod } from './parameters.ts';

export const worstCaseWording = {
  title: { fr: 'Pire des cas', en: 'Worst case' },
  name: { fr: 'pire des cas', en: 'worst case' },
  terms: () => [],
  law: {
    fr: 'Le pire des cas ne suppose aucune loi : ces courbes montrent ce que donneraient les modèles des cotes, sans tri des pièces.',
    en: 'The worst case assumes no distribution: these curves show what the models of the dimensions would give, with unsorted parts.',
  },
  skill: 'worst-case',
  fields: {},
  compared: { 'worst-case': { fr: 'Pire des cas', en: 'Worst case' } },
  warnings: {},
  steps: {
    'tolerance/sum': {
      fr: "Au pire des cas, l'IT de {name} est la somme des IT des maillons, quel que soit leur signe (un coefficient compte en valeur absolue).",
      en: 'In the worst case the IT of {name} is the sum of the ITs of the links, whatever their signs (any coefficient counts by its magnitude).',
    },
  },
  findings: {
    'wrong-method/statistical': {
      fr: "C'est ce que donne le calcul statistique, qui additionne des carrés. Au pire des cas, ce sont les IT eux-mêmes qui s'ajoutent.",
      en: 'This is what the statistical method gives, by adding squares. In the worst case the ITs themselves add.',
    },
  },
} satisfies Wording<WorstCaseMethod>;
