/** The words of generated exercises, and of the page that serves them. */
import type { Message } from './language.ts';

export const PART_NAMES = {
  housing: { fr: 'Carter', en: 'Housing' },
  frame: { fr: 'Bâti', en: 'Frame' },
  shaft: { fr: 'Arbre', en: 'Shaft' },
  pin: { fr: 'Axe', en: 'Pin' },
  bearing: { fr: 'Roulement', en: 'Bearing' },
  gear: { fr: 'Roue dentée', en: 'Gear' },
  pinion: { fr: 'Pignon', en: 'Pinion' },
  pulley: { fr: 'Poulie à gorge', en: 'V-belt pulley' },
  flatPulley: { fr: 'Poulie à flasques', en: 'Flanged pulley' },
  roller: { fr: 'Galet', en: 'Roller' },
  spacer: { fr: 'Entretoise', en: 'Spacer' },
  sleeve: { fr: 'Douille', en: 'Sleeve' },
  shim: { fr: 'Cale', en: 'Shim' },
  washer: { fr: 'Rondelle', en: 'Washer' },
  thrustWasher: { fr: 'Rondelle de frottement', en: 'Thrust washer' },
  bush: { fr: 'Coussinet', en: 'Bush' },
  flangedBush: { fr: 'Coussinet à collerette', en: 'Flanged bush' },
  circlip: { fr: 'Anneau élastique', en: 'Circlip' },
  cover: { fr: 'Couvercle', en: 'Cover' },
  seal: { fr: 'Joint à lèvre', en: 'Lip seal' },
  nut: { fr: 'Écrou', en: 'Nut' },
  screws: { fr: 'Vis', en: 'Screws' },
  keys: { fr: 'Clavettes', en: 'Keys' },
} satisfies Record<string, Message>;

/** A name that says left has its twin that says right, for the mechanism that is seen from the other side. */
export const FACE_NAMES = {
  left: { fr: 'face gauche', en: 'left face' },
  right: { fr: 'face droite', en: 'right face' },
  'left-end': { fr: 'extrémité gauche', en: 'left end' },
  'right-end': { fr: 'extrémité droite', en: 'right end' },
  'inner-left': { fr: 'paroi intérieure gauche', en: 'left inner wall' },
  'inner-right': { fr: 'paroi intérieure droite', en: 'right inner wall' },
  'collar-left': { fr: 'face gauche du collet', en: 'left face of the collar' },
  'collar-right': { fr: 'face droite du collet', en: 'right face of the collar' },
  'seat-left': { fr: 'bout gauche de la portée', en: 'left end of the seat' },
  'seat-right': { fr: 'bout droit de la portée', en: 'right end of the seat' },
  'groove-left': { fr: 'flanc gauche de la gorge', en: 'left side of the groove' },
  'groove-right': { fr: 'flanc droit de la gorge', en: 'right side of the groove' },
  'left-groove': { fr: 'flanc extérieur de la gorge gauche', en: 'outer side of the left groove' },
  'right-groove': { fr: 'flanc extérieur de la gorge droite', en: 'outer side of the right groove' },
  'teeth-left': { fr: 'flanc gauche de la denture', en: 'left side of the teeth' },
  'teeth-right': { fr: 'flanc droit de la denture', en: 'right side of the teeth' },
  'rim-left': { fr: 'flanc gauche de la jante', en: 'left side of the rim' },
  'rim-right': { fr: 'flanc droit de la jante', en: 'right side of the rim' },
  shoulder: { fr: 'épaulement', en: 'shoulder' },
  head: { fr: 'dessous de tête', en: 'underside of the head' },
  bottom: { fr: 'fond du logement', en: 'bottom of the recess' },
  spigot: { fr: 'extrémité du centrage', en: 'end of the spigot' },
  flange: { fr: "face d'appui", en: 'seating face' },
} satisfies Record<string, Message>;

export const MACHINES = {
  gearShaft: {
    title: { fr: 'Arbre de réducteur sur deux roulements', en: 'Gearbox shaft on two ball bearings' },
    statement: {
      fr: 'Une courroie entraîne cet arbre de réducteur, guidé par deux roulements étanches. Il est dessiné en butée à {side}.',
      en: 'A belt drives this gearbox shaft, which runs in two sealed bearings. It is drawn pushed to the {side}.',
    },
  },
  idlerPin: {
    title: { fr: 'Renvoi sur axe fixe', en: 'Idler on a fixed pin' },
    statement: {
      fr: "Ce renvoi tourne sur des coussinets en bronze, autour d'un axe boulonné au bâti. Il est dessiné en butée à {side}.",
      en: 'This idler runs on bronze bushes, round a pin bolted to the frame. It is drawn pushed to the {side}.',
    },
  },
} satisfies Record<string, Record<'title' | 'statement', Message>>;

export const CONDITIONS = {
  float: {
    label: { fr: "Jeu axial de l'arbre", en: 'End float of the shaft' },
    purpose: {
      fr: "Il lui faut un jeu Ja d'au moins {min} mm pour se dilater sans charger les roulements ; au-delà de {max} mm, il cogne à chaque inversion.",
      en: 'It needs a float Ja of at least {min} mm to expand without loading the bearings; with more than {max} mm it knocks at every reversal.',
    },
  },
  circlip: {
    label: { fr: "Jeu de montage de l'anneau élastique", en: 'Assembly clearance of the circlip' },
    purpose: {
      fr: "L'anneau élastique qui retient la poulie n'entre dans sa gorge que s'il reste un jeu Ja de {min} mm ; au-delà de {max} mm, la poulie bat et mate sa clavette.",
      en: 'The circlip that retains the pulley will only enter its groove with a clearance Ja of {min} mm; with more than {max} mm the pulley frets on its key.',
    },
  },
  clamp: {
    label: { fr: 'Réserve de serrage de la poulie', en: 'Clamping allowance of the pulley' },
    purpose: {
      fr: "L'écrou doit serrer la poulie, et non buter sur l'arbre : il faut une réserve Ja d'au moins {min} mm. Au-delà de {max} mm, le moyeu manque de portée.",
      en: 'The nut must clamp the pulley, not bottom on the shaft, which takes an allowance Ja of at least {min} mm. With more than {max} mm the hub has too little seat.',
    },
  },
  pulley: {
    label: { fr: 'Garde de la poulie', en: 'Running clearance of the pulley' },
    purpose: {
      fr: "La poulie ne doit jamais frotter sur une pièce fixe : on garde un jeu Ja d'au moins {min} mm. Au-delà de {max} mm, la courroie n'est plus alignée.",
      en: 'The pulley must never rub on a fixed part, so it keeps a clearance Ja of at least {min} mm. With more than {max} mm the belt runs out of line.',
    },
  },
  gear: {
    label: { fr: 'Garde entre denture et carter', en: 'Clearance between teeth and housing' },
    purpose: {
      fr: "La denture doit passer à au moins {min} mm de la paroi du carter : c'est le jeu Ja. Au-delà de {max} mm, elle n'engrène plus sur toute sa largeur.",
      en: 'The teeth must clear the wall of the housing by at least {min} mm: that is the gap Ja. With more than {max} mm they no longer mesh across their full width.',
    },
  },
  tip: {
    label: { fr: "Garde en bout d'arbre", en: 'Clearance at the end of the shaft' },
    purpose: {
      fr: "Le bout de l'arbre ne doit pas toucher le fond de son logement : on garde un jeu Ja d'au moins {min} mm, que l'encombrement limite à {max} mm.",
      en: 'The end of the shaft must not touch the bottom of its recess, so it keeps a clearance Ja of at least {min} mm. There is room for {max} mm at most.',
    },
  },
  play: {
    label: { fr: 'Jeu axial du renvoi', en: 'End play of the idler' },
    purpose: {
      fr: "Pour tourner librement, il lui faut un jeu Ja d'au moins {min} mm ; au-delà de {max} mm, il devient bruyant.",
      en: 'To turn freely it needs an end play Ja of at least {min} mm; with more than {max} mm it rattles.',
    },
  },
  rim: {
    label: { fr: 'Garde entre renvoi et bâti', en: 'Clearance between idler and frame' },
    purpose: {
      fr: "Sa couronne doit passer à au moins {min} mm du bâti : c'est le jeu Ja. Au-delà de {max} mm, elle sort de l'alignement.",
      en: 'Its rim must clear the frame by at least {min} mm: that is the gap Ja. With more than {max} mm it runs out of line.',
    },
  },
  fixing: {
    label: { fr: "Réserve de serrage de l'axe", en: 'Clamping allowance of the pin' },
    purpose: {
      fr: "L'écrou doit plaquer l'axe sur le bâti, et non buter sur sa portée : il faut une réserve Ja d'au moins {min} mm. Au-delà de {max} mm, l'axe est mal centré.",
      en: 'The nut must pull the pin against the frame, not bottom on its seat, which takes an allowance Ja of at least {min} mm. With more than {max} mm the pin is poorly located.',
    },
  },
} satisfies Record<string, Record<'label' | 'purpose', Message>>;

export const WORDING = {
  left: { fr: 'gauche', en: 'left' },
  right: { fr: 'droite', en: 'right' },
  width: { fr: '{part}, largeur', en: '{part}, width' },
  thickness: { fr: '{part}, épaisseur', en: '{part}, thickness' },
  length: { fr: '{part}, longueur', en: '{part}, length' },
  flange: { fr: '{part}, épaisseur de la collerette', en: '{part}, thickness of the flange' },
  between: { fr: '{part}, entre {from} et {to}', en: '{part}, from {from} to {to}' },
  draft: {
    fr: 'Les cotes du tableau sont un premier jet : vérifiez-les par la méthode arithmétique, puis corrigez-les.',
    en: 'The sizes in the table are a first draft: check them for the worst case, then put them right.',
  },
  share: {
    fr: "Ces tolérances sont trop larges. Sans toucher aux cotes moyennes ni aux pièces du commerce, répartissez l'IT de Ja entre les pièces usinées.",
    en: 'These tolerances are too wide. Leaving the mid sizes and any bought parts as they are, share the tolerance of Ja among the machined parts.',
  },
  unknown: {
    fr: 'Ce premier jet ne tient pas Ja. Sans toucher aux autres cotes, donnez à {name} les limites les plus larges qui conviennent.',
    en: 'This draft does not hold Ja. Leaving the other sizes as they are, give {name} the widest limits that do.',
  },
} satisfies Record<string, Message>;

export const PRACTICE = {
  title: { fr: 'Entraînement sans fin', en: 'Endless practice' },
  intro: {
    fr: 'Un mécanisme nouveau à chaque tirage : impossible de retenir la chaîne par cœur, il faut suivre les contacts.',
    en: 'A new mechanism every time: there is no chain to learn by heart, so you have to follow the contacts.',
  },
  length: { fr: 'Nombre de maillons', en: 'Links in the chain' },
  another: { fr: 'Autre mécanisme', en: 'New mechanism' },
  longer: { fr: 'Un maillon de plus', en: 'One more link' },
  number: { fr: 'Mécanisme {seed}', en: 'Mechanism {seed}' },
  solved: { fr: 'Ce mécanisme compte dans votre progression.', en: 'This mechanism counts towards your progress.' },
  helped: {
    fr: 'Vous avez lu un corrigé : essayez le suivant sans lui.',
    en: 'You read a solution: try the next one without it.',
  },
  badLength: {
    fr: "L'adresse demande une chaîne qui n'a pas de 2 à 10 maillons. En voici une de {count}.",
    en: 'The address asks for a chain that does not have 2 to 10 links. Here is one with {count}.',
  },
} satisfies Record<string, Message>;
