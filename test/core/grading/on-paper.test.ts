/** Answers written as on paper: with sentences, working, checks, and the notations of other books. */
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gradeAnswer } from '../../../src/core/grading/grade.ts';
import { wordDiagnosis } from '../../../src/i18n/findings.ts';
import { markOf, studyOf } from '../../support/studies.ts';

// By hand: Ja runs from 50,2 − 0,4 − 49,35 = 0,45 to 50,4 − 49,25 − 0,3 = 0,85, and Jn from −0,03 to 0,07.
// σ Js = √(0,6² + 0,8²)/6 = 1/6, so Js leaves 0,27 % outside ±0,5. Jb needs b1 from 30 to 30,15, and Jm needs m1 ≥ 14,7.
const study = studyOf({
  dimensions: {
    ...{ a1: '50,3 ±0,1', a2: '49,3 ±0,05', a3: '0,35 ±0,05', b1: 30, b2: '29,8 0/-0,05' },
    ...{ d1: 25, d2: 12, d3: 12.4, d4: { size: '0,1 ±0,01', fixed: true }, m1: 15, m2: '11,5 ±0,2' },
    ...{ s1: '61 ±0,3', s2: '59 ±0,4', n1: '8 +0,06/0', n2: '8 +0,03/-0,01' },
  },
  requirements: {
    Ja: { chain: 'a1 - a2 - a3', min: 0.4, max: 0.9 },
    Jb: { chain: 'b1 - b2', min: 0.2, max: 0.4 },
    Jd: { chain: 'd1 - d2 - d3 - d4', min: 0.19, max: 0.81 },
    Jm: { chain: 'm1 - m2', min: 3 },
    Js: { chain: 's1 - s2', method: 'statistical', min: 1.5, max: 2.5 },
    Jn: { chain: 'n1 - n2' },
  },
  questions: {
    chain: { ask: 'equation', of: 'Ja' },
    upper: { ask: 'equation', of: 'Ja max' },
    lower: { ask: 'equation', of: 'Ja min' },
    width: { ask: 'equation', of: 'IT Ja' },
    squares: { ask: 'equation', of: 'IT Js' },
    scatter: { ask: 'equation', of: 'sigma Js' },
    max: { ask: 'value', of: 'Ja max' },
    it: { ask: 'value', of: 'IT Ja' },
    mean: { ask: 'value', of: 'Ja mean' },
    tight: { ask: 'value', of: 'Jn min' },
    part: { ask: 'value', of: 'a2 max' },
    sigma: { ask: 'value', of: 'sigma Js', within: 0.001 },
    outside: { ask: 'value', of: 'outside Js' },
    cpk: { ask: 'value', of: 'Cpk Js' },
    size: { ask: 'dimension', of: 'Jb', unknown: 'b1' },
    bound: { ask: 'dimension', of: 'Jm', unknown: 'm1' },
    share: { ask: 'allocation', of: 'Jd' },
  },
});

/** One answer a line, in which `⏎` is a line break. */
const lines = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replaceAll('⏎', '\n'));
const cases = (table) => Object.entries(table).flatMap(([id, text]) => lines(text).map((answer) => [id, answer]));
const r = String.raw;

test.each(
  cases({
    chain: r`
      a = a1 - a2 - a3
      Jeu = a1 - (a2 + a3).
      J_A = A_1 - A_2 - A_3
      Ja = a1 (carter) - a2 (galet) - a3 (rondelle)
      \vec{J}_a = \vec{a}_1 + \vec{a}_2 + \vec{a}_3 \text{ donc } J_a = a_1 - a_2 - a_3
      a2 + a3 + Ja = a1 => Ja = a1 - a2 - a3
      Ja = a1 moins a2 moins a3
      Ja = a1 +- a2 - a3
      on a a1 - a2 - a3`,
    upper: r`
      JaM = a1M - a2m - a3m
      aM = a1 M - a2 m - a3 m
      amaxi=a1maxi-a2mini-a3mini
      Jeu maxi = a1 maxi - a2 mini - a3 mini.
      Jmax. = a1max. - a2min. - a3min.
      Ja max : a1 max - a2 min - a3 min
      Ja max -> a1 max - a2 min - a3 min
      d'où Ja sup = a1 sup - a2 inf - a3 inf
      le jeu maxi vaut a1 max - a2 min - a3 min
      La valeur maximale du jeu = a1 max - a2 min - a3 min
      (Ja)max = (a1)max - (a2)min - (a3)min
      Ja max = a1 max - (a2 + a3) min
      Ja max = max(a1) - min(a2 + a3)
      Ja max = a 1 max - a 2 min - a 3 min
      $J_{a\,\text{maxi}} = a_{1\,\text{maxi}} - a_{2, \min} - a_3^{\min}$
      \[ Ja_{max} = a1_{max} - \left(a2_{min} + a3_{min}\right) \]
      Ja min = a1 min - a2 max - a3 max ; Ja max = a1 max - a2 min - a3 min
      Jamax=a1max-a2min-a3min Jamin=a1min-a2max-a3max
      Ja max = a1 max - a2 min - a3 min⏎= 50,4 - 49,25 - 0,3⏎= 0,85 mm
      Ja max = a1 max - a2 min⏎- a3 min
      Ja max = a1 max - a2 min - a3 min, soit 0,85 mm
      Ja max = a1 max - a2 min - a3 min (1)
      Ja max = a1 max - a2 min - a3 min car a1 est positive
      2) Ja max = a1 max - a2 min - a3 min (en mm)`,
    lower: `
      Jam = a1m - a2M - a3M
      a1 min - a2 max - a3 max supérieur ou égal à 0,4
      Ja min = a1 min - a2 max - a3 max et Ja max = a1 max - a2 min - a3 min`,
    width: `
      ΔJa = Δa1 + Δa2 + Δa3
      ∆a = ∆1 + ∆2 + ∆3
      ITa = IT1 + IT2 + IT3 = amaxi - amini
      I.T. Ja = I.T. a1 + I.T. a2 + I.T. a3
      IT cond = IT 1 + IT 2 + IT 3
      IT = somme des IT = ITa1 + ITa2 + ITa3
      IT Ja = ∑ ITi = t1 + t2 + t3
      IT du jeu = IT de a1 + IT de a2 + IT de a3`,
    squares: r`
      IT²Js = IT²s1 + IT²s2
      IT² = IT²1 + IT²2
      IT Js = sqrt(IT1 squared + IT2 squared)
      IT²(Js) = IT²(s1) + IT²(s2)
      IT Js = √(ΣIT²) = racine carrée de (IT1² + IT2²)
      IT Js = 6.σJs = 6.√(σ1² + σ2²)
      IT Js = 6 σ Js avec σ Js = √(σ1² + σ2²)
      ITs = 6x√(σs1² + σs2²)`,
    scatter: r`
      σ²Js = σ²s1 + σ²s2
      σ = √(σ1² + σ2²)
      σs² = σ1² + σ2²
      Var(Js) = Var(s1) + Var(s2)
      \sigma_s = \frac{\sqrt{\mathrm{IT}_{1}^{2} + \mathrm{IT}_2^2}}{6}
      \sigma^2_{J} = \sigma^2_1 + \sigma^2_2
      écart-type = √((IT1/6)² + (IT2/6)²)`,
    max: r`
      Ja max = 0,85 ; Ja min = 0,45
      Ja min = 0,45, Ja max = 0,85.
      Jmin=0,45 Jmax=0,85
      - Ja min = 0,45⏎- Ja max = 0,85
      0,45 mini et 0,85 maxi
      min 0.45 max 0.85
      0,45 ≤ Ja ≤ 0,85
      Ja = 0,85
      JaM = 0,85
      Ja max : 0,85 (mm)
      Ja max (µm) = 850
      en µm : 850
      « 0,85 mm »
      Q3 : 0,85
      8,5.10^-1 mm
      8,5.10-1
      85x10^-2
      85 centièmes
      0,85 mm au maximum
      0,85 (maxi)
      Le jeu maximal est d'environ 0,85 mm.
      Le jeu mini vaut 0,45 mm et le jeu maxi 0,85 mm
      La valeur maximale du jeu axial est égale à 0,85 mm
      The maximum gap is 0.85 mm, which is fine
      I get 0.85 in the worst case
      0,85 mm (IT = 0,4)
      0,85 mm (850 µm)
      0,85 mm car la pièce 2 est au mini
      0,85 mm - la condition est respectée
      0,85 et non 0,45
      0,85 à 0,001 près
      0,85 mm (arrondi à 0,01)
      Ja max = 0,85 < 0,9 donc OK
      0,4 < Ja max = 0,85 < 0,9
      Ja max = 0,85 mm, Ja max requis = 0,9
      Ja max = 0,85 donc 0,05 de marge
      Ja max = a1 max - a2 min - a3 min = 50,4 - 49,25 - 0,3 = 0,85
      Ja max = a1 max - a2 min - a3 min⏎Ja max = 50,4 - 49,25 - 0,3⏎Ja max = 0,85 mm
      a1 max = 50,4 ; a2 min = 49,25 ; a3 min = 0,3 => Ja max = 0,85
      50,4 - 49,25 - 0,3 soit 0,85 mm
      0,85 = 50,4 - 49,25 - 0,3
      650 + 200 = 850 µm = 0,85 mm
      0,85 mm ou 850 µm
      Ja max = 0, 85
      0,85 < 0,9 donc OK
      0,9 > 0,85
      Ja max = hole max - shaft min = 0.85
      largest hole - smallest shaft = 0.85
      Cmax = 0.85
      0.850 (3 s.f.)
      0,85 à 10^-3 près
      0,85 milimètres
      0,00085 m
      100 mm × 5 mrad + 0,35 mm = 0,85 mm
      0,65 + |-0,2| = 0,85
      0,85 ; marge = 0,05
      0,85 (condition : 0,9 maxi)
      0,85 mm. La condition Ja max = 0,9 est respectée
      La condition est respectée avec Ja max = 0,85
      Ja min = 0,45 / Ja max = 0,85
      Ja max = 0,85 - Ja min = 0,45
      Ja max = 0,85 ∈ [0,4 ; 0,9]
      le plus grand jeu est 0,85
      \(J_{a\max} = 0{,}85\,\text{mm}\)`,
    it: `
      IT = 0,4
      IT = ΣIT = 0,4
      ΔJ = 0,4 mm (±0,2)
      Ja max - Ja min = 0,85 - 0,45 = 0,4
      IT/2 = 0,2 donc IT = 0,4
      L'intervalle de tolérance du jeu est de 0,4 mm
      IT a1 = 0,2 ; IT a2 = 0,1 ; IT a3 = 0,1 ; IT Ja = 0,4`,
    mean: `
      Ja moy = 1,3 : 2 = 0,65
      moyenne = (0,85 + 0,45)/2 = 0,65
      m = 0,65`,
    tight: `
      -0,03 (serrage)
      -0,03 mm soit un serrage de 0,03 mm
      Jn min = -30 µm, donc serrage
      Jn min = 0 - 30 = -30 µm = -0,03 mm
      le jeu mini est de moins 0,03 mm
      Jn min -0,03`,
    part: `
      a2M = 49,35
      cote maxi = 49,3 + 0,05 = 49,35 mm
      a2 min = 49,25 ; a2 max = 49,35`,
    sigma: `
      σ = 0,1667 ≈ 0,17
      0,1666…
      σ ≈ 0,167 mm
      σn = 0,167
      0,1 + 0,07 = 0,167
      σ = √(0,1² + 0,133²) = 0,1667
      σ² = 0,0278 ; σ = 0,167
      σ1 = 0,1, σ2 = 0,133 d'où σs = 0,167
      Écart type : 167 µm
      sigma = 1/6`,
    outside: `
      0,27 % = 0,0027
      0,0027 soit 0,27 %
      0,27 % (2700 ppm)
      2,7.10^3 ppm
      2,7 ‰
      P(hors tolérance) = 0,27 %
      0,27 % hors tolérance
      z = 3 ; P = 2 × 0,00135 = 0,27 %
      P = 2(1 - Φ(3)) = 0,27 pour cent
      100 % - 99,73 % = 0,27 %`,
    cpk: `
      Cpk = 0,5/(3x0,1667) = 1
      Cp = 1 et Cpk = 1,00
      1,003 < 1,33
      Cpk = 1 < 1,33`,
    size: r`
      (30,075 ± 0,075) mm
      b1 = 30 +0,15/0.
      30^{+0.15}_{0}
      b_1 = 30\,{}_{\phantom{+}0}^{+0{,}15}
      30^{+0,15}
      Ø30 +0,15 ; 0
      30 ; 30,15
      entre 30 et 30,15 mm
      b1 est comprise entre 30 mm et 30,15 mm
      de 30 à 30,15
      from 30 up to 30.15
      USL = 30.15, LSL = 30
      b1 ∈ [30 ; 30,15]
      30 ≤ b1 ≤ 30,15
      30,15 ≥ b1 ≥ 30
      b1 ≥ 30 et b1 ≤ 30,15
      b1M = 30,15 ; b1m = 30
      30 mini 30,15 maxi
      mini : 30, maxi : 30,15
      b1 max = 0,4 + 29,75 = 30,15⏎b1 min = 0,2 + 29,8 = 30⏎donc b1 = 30 +0,15/0
      Jb max = b1 max - b2 min => b1 max = 30,15 ; Jb min = 0,2 => b1 min = 30
      b1 = 30,075 ±0,075 = 30 +0,15/0
      b1 = 30 +0,15/0 ; IT = 0,15
      30 +0,15/0 (IT = 0,15)
      30,075 ±0,075 soit [30 ; 30,15]
      b1 moy = 30,075 ; IT b1 = 0,15
      30 ES=+0,15 EI=0
      b1 nom = 30 ; es = +0,15 ; ei = 0
      b1 : min 30 ; max 30,15
      b1 min = 30 ; IT = 0,15
      30 [0 ; +0,15]
      Pour respecter la condition, b1 = 30 +0,15/0
      b1 = 30, écart supérieur = +0,15, écart inférieur = 0`,
    bound: `
      m1 min = 3 + 11,7 = 14,7 mm
      au moins 14,7 mm
      14,7 mm au minimum
      m1 doit être supérieure ou égale à 14,7
      14,7 ≤ m1
      ≥ 14,7
      no less than 14.7
      m1 ∈ [14,7 ; +∞[
      3 + 11,7
      Jm min = 3 donc m1 mini = 14,7`,
    share: `
      d1 ±0.1; d2 ±0.1; d3 ±0.1
      d1 ±0,1 d2 ±0,1 d3 ±0,1
      0,3 ; 0,2 ; 0,1
      0,3 0,2 0,1
      (0,3 ; 0,2 ; 0,1)
      d1: 0,2 / d2: 0,2 / d3: 0,2
      0,2 chacun
      IT = 0,6/3 = 0,2 mm pour chaque cote
      ITi = 0,2
      0,2 mm pour les trois pièces
      IT1 = IT2 = IT3 = 0,6/3 = 0,2.
      d1, d2 et d3 : 0,2 mm
      0,3 pour d1, 0,15 pour d2 et d3
      d1 = 0,3 et 0,15 pour les autres
      ITd1=0,3 ITd2=0,2 ITd3=0,1
      d1 = 0,2 (±0,1), d2 = 200 µm, d3 = 0,2 = ±0,1
      d1 = 25 ±0,1 ; d2 = 12 ±0,1 ; d3 = 12,4 ±0,1
      d1 min = 24,9 ; d1 max = 25,1 ; d2 = 12 ±0,1 ; d3 = 12,4 ±0,1
      IT Jd = 0,62 ; IT d4 = 0,02 ; il reste 0,6 donc d1 = 0,2 ; d2 = 0,2 ; d3 = 0,2
      d1 = 0,2 ; d2 = 0,2 ; d3 = 0,2 ; total = 0,6 ≤ 0,62`,
  }),
)('%s: %j is right', (id, answer) => {
  expect(markOf(study, id, answer)).toMatchObject({ status: 'correct', codes: [] });
});

test.each([
  ['upper', 'JaM = a1m - a2M - a3M', 'swapped-limit'],
  ['upper', 'Jam = a1M - a2m - a3m', 'wrong-quantity'],
  ['upper', 'Ja max = a1 min - a2 max - a3 max ; Ja min = a1 max - a2 min - a3 min', 'swapped-limit'],
  ['upper', 'Ja max = a1 max - (a2 + a3) max', 'swapped-limit'],
  ['upper', 'Ja max = a1 max - a2 min - a3 min ; Ja max = a1 max - a2 min', 'missing-link'],
  ['max', 'Ja max = 0,45 ; Ja min = 0,85', 'swapped-limit'],
  ['max', '0,45 mm le jeu mini vaut 0,85', 'swapped-limit'],
  ['max', '0,45 (Ja = 0,85)', 'swapped-limit'],
  ['max', '0,45 et non 0,85', 'swapped-limit'],
  ['bound', 'up to 14.7', 'wrong-side'],
  ['sigma', '0,167 au carré', 'forgotten-root'],
  ['size', 'on ne peut pas, les IT sont trop grands', 'is-possible'],
  ['size', 'b1 max = 30,2 ; b1 min = 30', 'outside-requirement'],
  ['size', 'IT < 0 donc impossible', 'is-possible'],
  ['share', "C'est impossible à tenir.", 'is-possible'],
  ['share', '0,3 chacun', 'over-budget'],
])('%s: %j is read, and marked down for %s', (id, answer, code) => {
  const { score, codes } = markOf(study, id, answer);
  expect(codes).toContain(code);
  expect(score).toBeLessThan(1);
});

test.each([
  ['max', '0,85 (50,4 - 49,25 - 0,3)', 'correct'],
  ['tight', '-0,03 (8 - 8,03)', 'correct'],
  ['max', '0,5 (2 - 0,3)', 'correct'],
  ['max', '0,85 (50,4 - 49,25)', 'wrong'],
  ['outside', '2,7 pour mille', 'correct'],
  ['outside', '2.7 per thousand', 'correct'],
  ['it', 'IT8 = 400 µm = 0,4 mm', 'correct'],
  ['it', 'IT2 = 0,4', 'unreadable'],
  ['max', 'IT8 = 0,85', 'unreadable'],
  ['it', '0.4 total', 'correct'],
  ['part', 'MMC = 49.35', 'correct'],
  ['part', 'MMC = 49.35 ; LMC = 49.25', 'unreadable'],
  ['size', 'b1 ≥ 30 et b1 ne doit pas dépasser 30,15', 'correct'],
])('working in brackets, and the words of a workshop: %s, %s is %s', (id, answer, status) => {
  expect(markOf(study, id, answer).status).toBe(status);
});

test.each([
  ['width', 'IT Ja = IT a1 + ... + IT a3', 'general-formula'],
  ['size', 'es = +0,15 ; ei = 0', 'not-a-size'],
])('a refusal names its true cause: %s, %s', (id, answer, cause) => {
  expect(JSON.stringify(markOf(study, id, answer).diagnoses[0])).toContain(cause);
});

describe('is refused at no cost', () => {
  test.each([
    ['chain', 'Ja = a1 - a2 - a9', 'unknown-name'],
    ['chain', 'Ja = carter - a2 - a3', 'unknown-name'],
    ['chain', 'Ja = a1 du carter - a2 - a3', 'several-answers'],
    ['chain', 'Ja = a1 - a2 - a3 ou a1 - a2', 'several-answers'],
    ['chain', String.raw`\vec{a} = \vec{a}_1 + \vec{a}_2 + \vec{a}_3`, 'general-formula'],
    ['upper', 'Ja max = a1 max - a2 min - a3 minn', 'unknown-name'],
    ['upper', 'Ja max = a1 max - a2 min - a3 mim donc bon', 'unknown-name'],
    ['upper', 'Ja max = (a1 - a2 - a3) max', 'limit-on-bracket'],
    ['upper', 'Ja max = a1 max - a2 min - min', 'unexpected'],
    ['upper', 'Ja max = Cpk a1', 'unknown-name'],
    ['width', 'IT Ja = ΣIT', 'general-formula'],
    ['width', 'IT Ja = IT1 + IT2 + IT7', 'unknown-name'],
    ['max', 'Ja min = 0,85', 'other-quantity'],
    ['max', '0,85 mini', 'other-quantity'],
    ['max', 'le jeu mini est de 0,85', 'other-quantity'],
    ['max', 'Jb max = 0,85', 'other-quantity'],
    ['max', 'Ja min = 0,85 soit 850 µm', 'other-quantity'],
    ['max', 'Jx = 0,85', 'other-quantity'],
    ['max', 'b max = 0,85', 'other-quantity'],
    ['max', '0,85 < 1,2', 'several-answers'],
    ['mean', '0,65 (négatif)', 'unsigned'],
    ['mean', '0,65 mm en dessous de zéro', 'unsigned'],
    ['bound', 'quatorze', 'not-a-limit'],
    ['max', '0,45 ou 0,85', 'several-answers'],
    ['max', 'Ja max = 0,85 ou 0,45', 'several-answers'],
    ['max', '0,45 (0,85 maxi)', 'several-answers'],
    ['max', 'smallest gap: 0.85', 'other-quantity'],
    ['max', '0,45 ; 0,85', 'several-answers'],
    ['max', 'Ja max = 0,85 ; Ja max = 0,45', 'several-answers'],
    ['max', 'Ja max et Ja min valent 0,45 et 0,85', 'several-answers'],
    ['max', '50,4 - 49,35 - 0,3 = 0,85', 'false-equality'],
    ['max', 'Ja max = 50,4 - 49,25 - 0,3 soit 0,95', 'false-equality'],
    ['max', '0,45 = 0,85', 'false-equality'],
    ['max', '0,85 %', 'other-unit'],
    ['max', '0,85°', 'other-unit'],
    ['max', '0,85 kg', 'not-a-number'],
    ['max', '0,85 mm²', 'not-a-number'],
    ['max', '0,85 ± 0,1', 'not-a-number'],
    ['max', 'moins de 0,85', 'not-a-number'],
    ['max', "ce n'est pas 0,85", 'not-a-number'],
    ['it', 'Ja = 0,4', 'other-quantity'],
    ['it', 'IT/2 = 0,4', 'other-quantity'],
    ['tight', 'serrage de 0,03', 'unsigned'],
    ['tight', '0,03 (serrage)', 'unsigned'],
    ['sigma', 'variance = 0,167', 'other-quantity'],
    ['sigma', 'σ s1 = 0,167', 'other-quantity'],
    ['outside', '2,700 ppm', 'thousands-or-decimals'],
    ['outside', '0,27 mm', 'other-unit'],
    ['cpk', '10 = 1', 'false-equality'],
    ['cpk', 'Cp = 1', 'other-quantity'],
    ['cpk', '1 mm', 'other-unit'],
    ['size', 'b2 = 30 +0,15/0', 'other-link'],
    ['size', '30 +0,15/0 ou 30 ±0,15', 'several-answers'],
    ['size', '30 +0,15/0 ou impossible', 'several-answers'],
    ['size', 'impossible ; b1 = 30 +0,15/0', 'several-answers'],
    ['size', 'b1 = 30 ±0,1 = 30 +0,15/0', 'false-equality'],
    ['size', 'b1 = 30 ; IT = 0,15', 'both-limits-needed'],
    ['share', 'impossible to say', 'not-a-share'],
    ['share', 'impossible de savoir', 'not-a-share'],
    ['share', "ce n'est pas impossible", 'not-a-share'],
    ['share', 'impossible ?', 'doubted'],
    ['share', '0,2', 'not-a-share'],
    ['share', '0,3 ; 0,3', 'not-a-share'],
    ['share', 'd1 = ⏎d2 = 0,2⏎d3 = 0,2'.replaceAll('⏎', '\n'), 'links-missing'],
    ['share', 'd1 = 0,2 ; d2 = 0,2 ; d3 = 0,2 ; d1 = 0,1', 'given-twice'],
    ['share', 'd1 = 0,2 ; d2 = 0,2 ; d3 = 0,2 ; d4 = 0,01', 'not-free'],
  ])('%s: %j, as %s', (id, answer, code) => {
    expect(markOf(study, id, answer)).toMatchObject({ status: 'unreadable', codes: [code] });
  });
});

test.each([
  ['gap', '.0475”'],
  ['gap', '47.5 thou'],
  ['gap', '0.0475 in max'],
  ['size', '1 1/4 ± .004'],
  ['size', '5/4 ±.004 in'],
])('in inches, %s: %j is right', (id, answer) => {
  // By hand: 2,003 − 1,9555 = 0,0475, and A runs from 0,015 + 1,231 to 0,025 + 1,229.
  const inches = studyOf({
    unit: 'in',
    dimensions: { A: 1.25, B: '1.23 ±0.001', C: '2 ±0.003', D: '1.96 ±0.0045' },
    requirements: { G: { chain: 'A - B', min: 0.015, max: 0.025 }, H: { chain: 'C - D' } },
    questions: { size: { ask: 'dimension', of: 'G', unknown: 'A' }, gap: { ask: 'value', of: 'H max' } },
  });
  expect(markOf(inches, id, answer).status).toBe('correct');
});

test('any jumble of words, names, numbers and signs is marked or refused, and never throws', async () => {
  const piece = fc.constantFrom(
    ...'()[]{}+-*/^=≈≥<√²,.;:_±%\\\n',
    ...['Ja', 'a1', 'a2M', 'b1', 'd1', 'd2', 'IT', 'IT1', 'σ', 'max', 'mini', 'ES', 'Cpk', 'x', 'ΣIT', '\\frac', '..'],
    ...['0', '2', '0,85', '30', '1e-30', 'mm', 'ppm', 'in', 'H7', 'donc', 'ou', 'et', 'pour', 'pas', 'chacun'],
    ...['soit', 'serrage', 'requis', 'galet', "l'", 'impossible', 'variance', 'de', 'constructor'],
  );
  const text = fc
    .array(fc.tuple(piece, fc.constantFrom('', ' ', ' ')), { maxLength: 12 })
    .map((all) => all.flat().join(''));
  await fc.assert(
    fc.property(text, (answer) => {
      for (const question of study.questions) {
        const { status, diagnoses } = gradeAnswer(question, answer, study);
        if (status === 'unreadable')
          expect(wordDiagnosis(diagnoses[0], study, 'fr')).not.toMatch(/undefined|NaN|\{\w\w\w+\}(?!.*»)/);
      }
    }),
    { seed: 13, numRuns: 200 },
  );
});

test('a right value stays right whatever else is named beside it, and under another name never is', async () => {
  const other = fc.constantFrom('Ja min = 0,45', 'IT = 0,4 mm', 'a1 max = 50,4', 'Jb max = 0,85', 'Ja moy : 0,65');
  const separator = fc.constantFrom(' ; ', ', ', '\n', ' et ', '. ', ' donc ', ' | ', ' ');
  const own = fc.constantFrom('Ja max = #', 'Jmaxi=#mm', 'aM = # mm', 'jeu maxi : #');
  await fc.assert(
    fc.property(fc.array(other, { maxLength: 3 }), fc.nat(3), own, separator, (others, place, form, between) => {
      const answer = (value) => others.toSpliced(place, 0, form.replace('#', value)).join(between);
      expect(markOf(study, 'max', answer('0,85')).status).toBe('correct');
      expect(markOf(study, 'max', answer('0,45')).status).toBe('wrong');
      expect(markOf(study, 'max', others.join(between)).score).toBe(0);
    }),
    { seed: 14, numRuns: 80 },
  );
});
