import type { Wording } from '../parts/wording.ts';
import type { InflatedMethod } from './parameters.ts';

const FACTOR = { fr: 'facteur {factor}', en: 'factor {factor}' };

export const inflatedWording = {
  title: { fr: 'Quadratique majorée', en: 'Inflated RSS' },
  name: { fr: 'somme quadratique majorée', en: 'inflated root sum of squares' },
  terms: ({ factor }) => [[FACTOR, { factor }]],
  law: {
    fr: 'La majoration est une marge, et non une loi : ces courbes montrent ce que donneraient les modèles des cotes.',
    en: 'The inflation is a margin, not a distribution: these curves show what the models of the dimensions would give.',
  },
  skill: 'quadratic',
  fields: {
    factor: {
      header: { fr: 'Majoration', en: 'Inflation' },
      label: { fr: 'Facteur de majoration', en: 'Inflation factor' },
    },
  },
  compared: { inflated: { fr: 'Quadratique majorée', en: 'Inflated RSS' } },
  warnings: {
    'inflation-capped': {
      fr: 'Majorée, la somme quadratique dépasserait le pire des cas : celui-ci est retenu.',
      en: 'Once inflated, the root sum of squares would exceed the worst case, so the worst case is used.',
    },
    'dependence-ignored': {
      fr: "{links} ne varient pas indépendamment, et cette méthode n'en tient pas compte : préférez le calcul statistique.",
      en: '{links} do not vary independently, which this method ignores: prefer the statistical method.',
    },
  },
  steps: {
    'tolerance/inflated': {
      fr: "L'IT de {name} est la somme quadratique des IT, multipliée par le facteur de majoration, qui couvre les lots décentrés. Il ne peut pas dépasser le pire des cas.",
      en: 'The IT of {name} is the root sum of squares of the ITs, times the inflation factor, which allows for off-centre batches. It may not exceed the worst case.',
    },
    'tolerance/capped': {
      fr: "Majorée, la somme quadratique dépasserait ici le pire des cas, qu'aucun assemblage ne franchit. L'IT de {name} est donc la somme des IT.",
      en: 'Once inflated, the root sum of squares would here exceed the worst case, which no assembly passes. So the IT of {name} is the sum of the ITs.',
    },
  },
  findings: {
    'wrong-factor/inflation': {
      fr: "La somme des carrés est la bonne, mais pas le facteur qui la multiplie. Reprenez le facteur de majoration dans l'énoncé.",
      en: 'The sum of squares is right, but not the factor in front of it. Take the inflation factor from the statement.',
    },
    'wrong-factor/uninflated': {
      fr: "C'est ce que donne la somme quadratique seule. Il faut la multiplier par {factor}, sans dépasser le pire des cas.",
      en: 'This is what the root sum of squares gives on its own. It must be multiplied by {factor}, without exceeding the worst case.',
    },
    'wrong-factor/uncapped': {
      fr: "Multipliée par {factor}, la somme quadratique dépasse ici le pire des cas : c'est celui-ci qu'il faut retenir.",
      en: 'Multiplied by {factor}, the root sum of squares here exceeds the worst case, which must be used instead.',
    },
    'wrong-method/summed': {
      fr: "C'est ce que donne le pire des cas, qui additionne les IT. Cette méthode additionne leurs carrés, puis majore la racine.",
      en: 'This is the worst case, with the ITs added up. This method adds their squares, then inflates the root.',
    },
  },
} satisfies Wording<InflatedMethod>;
