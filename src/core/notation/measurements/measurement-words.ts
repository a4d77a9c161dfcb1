/** The words of inspection reports, in French and English. */
import { fold } from '../normalise.ts';
import { isCounterHeader, oneOfWords, splitUnit } from '../sheet/headers.ts';

const header = (list: string): ((text: string) => boolean) => {
  const isOne = oneOfWords(list);
  return (text) => text !== '' && isOne(splitUnit(text).words);
};

/** A column that says when, or under what conditions, a part was taken. */
export const isCircumstance = header(
  `subgroup sousgroupe group groupe echantillon prelevement sample batch lot day jour date time heure timestamp shift
  equipe operator operateur inspector controleur machine cavity empreinte poste trial essai run status statut etat
  conforme verdict comment commentaire temperature temp humidity samplesize
  week semaine month mois supplier fournisseur mould mold moule spindle broche line ligne`,
);
/** A column of people, one of whom may be called Max. */
export const isPeople = header('operator operateur inspector controleur');
const isPart = header(
  'part piece parts pieces id serial sn s/n serialnumber serialno partno partnb partnumber part# partid n°piece n°depiece n°deserie sample# sampleno name nom ref repere',
);
/** A column that identifies a part or a subgroup. */
export const isLabel = (text: string): boolean => isPart(text) || isCounterHeader(text) || isCircumstance(text);

export const isCharacteristic = header(
  'characteristic characteristics caracteristique feature featurename element char char# charno axis axe ax parameter parametre balloon bulle',
);
/** Over words, these name what was measured; over numbers, they may be the measurements. */
export const isDimension = header('dim dimension dimname dimid cote measure mesure measurement');
export const isUnit = header('unit units unite unites uom');
export const isValue = header(
  'value values valeur valeurs actual meas measured measurement measurements mesure mesures mesuree valeurmesuree reading releve result resultat size cote length longueur diameter diametre',
);
export const isCount = header('count frequency freq frequence effectif effectifs quantity quantite qty qte nombre nb');
/** A column that says which rows count. */
export const isSwitch = header(
  'valid valide include included exclude excluded exclu use used retenu retenue outlier aberrant ignore',
);
export const isNominal = header('nominal nominale nom target cible cotenominale valeurnominale');
export const isMovingRange = header('mr movingrange etenduemobile');
export const isCentreLine = header('cl lc centerline centreline lignecentrale');
export const isControlLimit = header('ucl lcl lcs lci lsc lic');
/** An hour, a date or a day of the week, as over the subgroups of a control chart. */
export const isMoment = (text: string): boolean =>
  /^(?:\d\d?(?::\d\d){1,2}(?: ?[ap]m)?|\d\d? ?h(?: ?\d\d)?|\d+([-/.])\d\d?\1\d+(?:[ t][\d:]+)?|(?:lun|mar|mercre|jeu|vendre|same)di|(?:mon|tues|wednes|thurs|fri|satur)day)$/i.test(
    text,
  );
export const isDeviation = header('dev deviation ecart diff outtol oot horstol bonus');

const wordSet = (list: string): Set<string> => new Set(list.split(/\s+/));
const LIMITS = wordSet(
  `usl lsl utl ltl ucl lcl lss lsi lcs lci lst lit ts ti es ei it nominal nominale nom target cible consigne tol tolerance
  tolerances limit limits limite limites spec specs specification upper lower sup inf superieure superieur inferieure
  inferieur hi lo high low plus minus uppertol lowertol upperlimit lowerlimit tolsup tolinf`,
);
const STATISTICS = wordSet(
  `moy moyenne mean average avg xbar xbarre median mediane total totaux somme sum count nombre nb effectif min mini minimum
  max maxi maximum range etendue sigma σ std stdev stddev stdevp sd dev standard deviation ecart ecarttype variance var
  cp cpk cpm cpi cpu cpl pp ppk cm cmk inertia inertie offset decentrage dispersion ppm skewness kurtosis`,
);
const FILLERS = wordSet(
  'de des du la of the valeur value mm µm um in type st bar sample grand overall control controle cote n r s x p',
);
const FACTS = wordSet(
  'date time heure operator operateur machine temperature temp humidity lot batch order commande of drawing plan revision rev instrument gauge gage unit units unite',
);

const wordsOf = (label: string): string[] => fold(label.slice(0, 60)).match(/\p{L}+/gu) ?? [];

/**
 * What a label says that its row or column holds, other than a measurement. It is sure when it has no other word:
 * “Max” is a statistic, while “Max diameter” may not be one.
 */
export function labelKind(label: string): { role: 'limit' | 'total'; isSure: boolean } | undefined {
  if (/^x(?:[\u0304\u0305\u033f]|[ _-]barre?|[ _-]bar)$/i.test(label)) return { role: 'total', isSure: true };
  if (/^(?:cotes? (?:du |sur |au )?plan|drawing (?:size|dim(?:ension)?))\W*$/i.test(label))
    return { role: 'limit', isSure: true };
  const words = wordsOf(label).filter((word) => !FILLERS.has(word));
  const known = words.filter((word) => LIMITS.has(word) || STATISTICS.has(word));
  if (known.length === 0) return undefined;
  const isSure = known.length === words.length && !/^\p{L}+[ -]?\d+$/u.test(label);
  return { role: known.some((word) => LIMITS.has(word)) ? 'limit' : 'total', isSure };
}

/** Whether a label announces a fact about the whole report, such as its date. */
export const isFact = (label: string): boolean => !/\d/.test(label) && FACTS.has(wordsOf(label)[0] ?? '');
