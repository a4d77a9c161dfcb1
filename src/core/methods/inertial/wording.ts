import type { Values } from '../../notation/reading.ts';
import type { Sentence, Wording } from '../parts/wording.ts';
import type { InertialMethod } from './parameters.ts';

const OFFSETS = {
  random: { fr: 'décentrages aléatoires', en: 'random offsets' },
  'worst-case': { fr: 'décentrages au pire des cas', en: 'worst-case offsets' },
  systematic: { fr: 'tous les lots décentrés de {k}σ', en: 'every batch offset by {k}σ' },
  some: { fr: '{m} des lots à {k}σ de la cible', en: '{m} of the batches offset by {k}σ' },
  guaranteed: { fr: 'Cpk garanti de {cpk}', en: 'a guaranteed Cpk of {cpk}' },
};

export const inertialWording = {
  title: { fr: 'Inertiel', en: 'Inertial' },
  name: { fr: 'tolérancement inertiel', en: 'inertial' },
  terms(method): [Sentence, Values?][] {
    if (method.offsets === 'guaranteed') return [[OFFSETS.guaranteed, { cpk: method.cpk }]];
    if (method.offsets !== 'systematic') return [[OFFSETS[method.offsets]]];
    return [[method.m ? OFFSETS.some : OFFSETS.systematic, { k: method.k, m: method.m ?? 0 }]];
  },
  law: {
    fr: "Ces courbes supposent des lots centrés : elles ne montrent pas l'effet des décentrages.",
    en: 'These curves assume centred batches: they do not show the effect of offsets.',
  },
  skill: 'inertial',
  fields: {
    offsets: {
      header: { fr: 'Décentrages', en: 'Offsets' },
      options: {
        random: { fr: 'Aléatoires', en: 'Random' },
        'worst-case': { fr: 'Pire des cas', en: 'Worst case' },
        systematic: { fr: 'Systématiques', en: 'Systematic' },
        guaranteed: { fr: 'Cpk garanti', en: 'Guaranteed Cpk' },
      },
    },
    cpk: { header: { fr: 'Cpk', en: 'Cpk' } },
    k: { header: { fr: 'k', en: 'k' }, label: { fr: 'k (en σ)', en: 'k (in σ)' } },
    m: { header: { fr: 'm', en: 'm' }, label: { fr: 'Maillons décentrés', en: 'Links offset' } },
  },
  compared: {
    'inertial-worst-case': { fr: 'Inertiel, pire des cas', en: 'Inertial, worst case' },
    'inertial-systematic': { fr: 'Inertiel, décentrage systématique', en: 'Inertial, systematic offsets' },
    'inertial-guaranteed': { fr: 'Inertiel, Cpk garanti', en: 'Inertial, guaranteed Cpk' },
    'inertial-random': { fr: 'Inertiel, décentrages aléatoires', en: 'Inertial, random offsets' },
  },
  warnings: {
    'interval-as-inertia': {
      fr: "{links} {est tolérancée|sont tolérancées} par un intervalle : on suppose des lots centrés, d'inertie σ.",
      en: '{links} {is|are} toleranced by an interval: batches are assumed centred, with an inertia of σ.',
    },
  },
  steps: {
    'tolerance/inertial': {
      fr: "L'IT de {name} doit contenir six fois l'inertie de la résultante.",
      en: 'The IT of {name} must cover six times the inertia of the resultant.',
    },
  },
  findings: {
    'wrong-method/offsets': {
      fr: "Ce calcul correspond à une autre hypothèse sur les décentrages que celle de l'énoncé.",
      en: 'This calculation makes a different assumption about offsets from the one stated.',
    },
    'wrong-factor/inertia': {
      fr: "La somme des carrés est la bonne, mais pas le facteur qui la multiplie. Revoyez l'hypothèse sur les décentrages, et le passage de l'inertie à l'IT.",
      en: 'The sum of squares is right, but not the factor in front of it. Check the assumption about offsets, and the step from inertia to IT.',
    },
  },
} satisfies Wording<InertialMethod>;
