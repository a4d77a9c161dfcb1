import type { Wording } from '../parts/wording.ts';
import type { StatisticalMethod } from './parameters.ts';

const P = { fr: 'p\u00a0=\u00a0{p}', en: 'p\u00a0=\u00a0{p}' };
const SHIFTS = { fr: 'décalages cumulés statistiquement', en: 'mean shifts added statistically' };

export const statisticalWording = {
  title: { fr: 'Statistique', en: 'Statistical' },
  name: { fr: 'calcul statistique', en: 'statistical' },
  terms: ({ p, shifts }) => (shifts === 'statistical' ? [[P, { p }], [SHIFTS]] : [[P, { p }]]),
  law: {
    fr: "La convolution additionne les lois des cotes ; la loi normale l'approche, avec les déréglages éventuels du côté défavorable.",
    en: "Convolution adds up the dimensions' own distributions; the normal distribution approximates it, with any mean shifts on the worse side.",
  },
  skill: 'models',
  fields: {
    p: { header: { fr: 'p', en: 'p' } },
    shifts: {
      header: { fr: 'Déréglages', en: 'Shifts' },
      label: { fr: 'Cumul des déréglages', en: 'Mean shifts add' },
      options: {
        arithmetic: { fr: 'Arithmétique', en: 'Arithmetically' },
        statistical: { fr: 'Statistique', en: 'Statistically' },
      },
    },
  },
  compared: {
    uniform: { fr: 'Probabiliste uniforme', en: 'Probabilistic, uniform' },
    centred: { fr: 'Probabiliste centré (q\u00a0=\u00a02)', en: 'Probabilistic, centred (q\u00a0=\u00a02)' },
    'semi-quadratic': { fr: 'Semi-quadratique (6+2)σ', en: 'Semi-quadratic, (6+2)σ' },
    quadratic: { fr: 'Quadratique (q\u00a0=\u00a03)', en: 'Quadratic (q\u00a0=\u00a03)' },
  },
  warnings: {
    'few-links': {
      fr: "Avec moins de cinq maillons indépendants, la loi normale n'est pas justifiée.",
      en: 'With fewer than five independent links the normal distribution is not justified.',
    },
    'dominant-link': {
      fr: "{links} {domine|dominent} la dispersion : la loi normale n'est pas justifiée.",
      en: '{links} {dominates|dominate} the scatter, so the normal distribution is not justified.',
    },
    'few-shifts': {
      fr: 'Il y a moins de cinq réglages indépendants : les déréglages sont cumulés arithmétiquement.',
      en: 'There are fewer than five independent settings, so the shifts are added arithmetically.',
    },
    'shifts-capped': {
      fr: 'Cumulés en carrés, les déréglages dépasseraient leur somme : ils sont cumulés arithmétiquement.',
      en: 'Added in squares, the shifts would exceed their sum, so they are added arithmetically.',
    },
  },
  steps: {
    'tolerance/statistical': {
      fr: "En calcul statistique, les dispersions s'ajoutent par leurs carrés, et l'IT de {name} couvre p écarts types de chaque côté de la moyenne.",
      en: 'In the statistical method scatter adds in squares, and the IT of {name} spans p standard deviations either side of the mean.',
    },
  },
  findings: {
    'wrong-method/worst-case': {
      fr: "C'est ce que donne le pire des cas, qui additionne les IT. Avec la méthode statistique, ce sont les carrés qui s'ajoutent.",
      en: 'This is the worst case, with the ITs added up. Under the statistical method it is the squares that add.',
    },
    'wrong-method/model': {
      fr: "C'est ce que l'on obtient avec σ = IT/6 partout, comme dans la méthode quadratique. Reprenez le modèle de chaque cote dans les données.",
      en: 'This is what σ = IT/6 gives throughout, as in the quadratic method. Take the model of each dimension from the data.',
    },
    'wrong-factor': {
      fr: 'La somme des carrés est la bonne, mais pas le facteur qui la multiplie. Vérifiez p, et le passage de l’IT à σ.',
      en: 'The sum of squares is right, but not the factor in front of it. Check p, and the step from IT to σ.',
    },
    'wrong-p': {
      fr: "C'est ce que l'on obtient avec p = {used} ; l'énoncé impose p = {expected}.",
      en: 'This is what p = {used} gives; the question sets p = {expected}.',
    },
    'wrong-q': {
      fr: "C'est ce que l'on obtient avec q = {used} pour {links}. Reprenez q dans les données : σ = IT/(2q).",
      en: 'You get this with q = {used} for {links}. Take q from the data: σ = IT/(2q).',
    },
  },
} satisfies Wording<StatisticalMethod>;
