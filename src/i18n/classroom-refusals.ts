import type { Message } from './language.ts';

/** Why the classroom turns a request down. */
export const REFUSALS = {
  'signed-out': { fr: 'Votre session est terminée. Reconnectez-vous.', en: 'Your session has ended. Sign in again.' },
  'not-found': {
    fr: "Cet élément n'existe pas, ou ne vous est pas accessible.",
    en: 'This does not exist, or is not open to you.',
  },
  'cross-site': {
    fr: 'Cette requête ne vient pas des pages de Maillon.',
    en: "This request does not come from Maillon's own pages.",
  },
  'too-large': { fr: "L'envoi dépasse la limite de {limit} ko.", en: 'This is over the limit of {limit} kB.' },
  'not-json': {
    fr: "Le corps de la requête n'est pas un objet JSON.",
    en: 'The body of the request is not a JSON object.',
  },
  'bad-field': {
    fr: 'Le champ « {field} » est absent ou invalide.',
    en: 'The field “{field}” is missing or not valid.',
  },
  'server-fault': {
    fr: "Le serveur n'a pas pu traiter la demande. Réessayez.",
    en: 'The server could not deal with this. Try again.',
  },
  'disk-full': {
    fr: "Le disque du serveur est plein : cette demande n'a pas abouti. Prévenez la personne qui gère le serveur.",
    en: "The server's disk is full, so this was not done. Tell whoever runs the server.",
  },
  busy: {
    fr: 'Le serveur est très sollicité. Réessayez dans un instant.',
    en: 'The server is very busy. Try again in a moment.',
  },
  'wrong-password': { fr: 'Adresse ou mot de passe incorrect.', en: 'The address or the password is wrong.' },
  'too-many-tries': {
    fr: "Trop d'essais manqués depuis ce réseau. Vérifiez votre saisie ; si elle est juste, réessayez dans {minutes} minutes.",
    en: 'Too many failed tries from this network. Check what you typed; if it is right, try again in {minutes} minutes.',
  },
  'link-used': {
    fr: 'Ce lien a déjà servi ou a expiré. Demandez-en un autre.',
    en: 'This link has been used or has expired. Ask for another.',
  },
  'email-taken': { fr: "Un compte existe déjà à l'adresse {email}.", en: 'There is already an account for {email}.' },
  'not-a-code': {
    fr: 'Un code personnel compte 10 caractères, un code de classe 8. Aucun ne contient 0, 1, I, L ou O.',
    en: 'A personal code has 10 characters and a class code 8. Neither contains 0, 1, I, L or O.',
  },
  'unknown-code': {
    fr: "Ce code n'est pas reconnu. Vérifiez-le, ou demandez-le à votre enseignant.",
    en: 'This code is not recognised. Check it, or ask your teacher for it.',
  },
  'already-joined': {
    fr: 'Ce nom ou cette adresse est déjà dans la classe. Connectez-vous avec votre code personnel, ou demandez-le à votre enseignant.',
    en: 'This name or address is already in the class. Sign in with your personal code, or ask your teacher for it.',
  },
  'student-exists': {
    fr: 'Un étudiant de la classe a déjà cette adresse ou ce numéro.',
    en: 'A student of this class already has this address or number.',
  },
  'class-full': { fr: 'Une classe compte au plus {limit} étudiants.', en: 'A class holds at most {limit} students.' },
  'no-name-column': {
    fr: "Aucune colonne de noms n'a été trouvée. La liste doit avoir une ligne d'en-tête avec « Nom », et si possible « Prénom » et « Courriel ».",
    en: 'No column of names was found. The list needs a header row with “Last name”, and if possible “First name” and “Email”.',
  },
  'cell-too-long': {
    fr: 'Ligne {row} : une cellule dépasse {limit} caractères.',
    en: 'Row {row}: a cell has more than {limit} characters.',
  },
  'damaged-text': {
    fr: 'Ligne {row} : une lettre de « {text} » est illisible. Retapez-la, et enregistrez de nouveau le fichier.',
    en: 'Row {row}: a letter of “{text}” is damaged. Type it again, and save the file once more.',
  },
  'not-a-name': { fr: "Ligne {row} : « {text} » n'est pas un nom.", en: 'Row {row}: “{text}” is not a name.' },
  'bad-email': {
    fr: "Ligne {row} : « {text} » n'est pas une adresse de courriel.",
    en: 'Row {row}: “{text}” is not an email address.',
  },
  'rounded-number': {
    fr: 'Ligne {row} : le tableur a arrondi le numéro en « {text} ». Mettez la colonne au format texte et saisissez-la de nouveau.',
    en: 'Row {row}: the spreadsheet has rounded the number to “{text}”. Format the column as text and type it again.',
  },
  'identifier-twice': {
    fr: 'Les lignes {first} et {row} donnent « {text} » à deux personnes.',
    en: 'Rows {first} and {row} give “{text}” to two people.',
  },
  unsound: {
    fr: 'Cet exercice donnerait des notes fausses. {text}',
    en: 'This exercise would give wrong marks. {text}',
  },
  'check-too-long': {
    fr: "La vérification de cet exercice a été interrompue au bout de {limit} s. Rien n'a été modifié. Scindez-le en exercices plus courts, ou réessayez quand le serveur sera moins chargé.",
    en: 'The check of this exercise was stopped after {limit} s. Nothing was changed. Split it into shorter exercises, or try again when the server is less busy.',
  },
  'roster-too-long': {
    fr: "La lecture de cette liste a été interrompue au bout de {limit} s. Personne n'a été ajouté. Enregistrez-la en CSV, puis réessayez.",
    en: 'The reading of this list was stopped after {limit} s. Nobody was added. Save it as CSV, and try again.',
  },
  'regrade-too-long': {
    fr: "La nouvelle correction a été interrompue au bout de {limit} s. Aucune note n'a changé. Réessayez quand le serveur sera moins chargé.",
    en: 'The regrade was stopped after {limit} s. No mark has changed. Try again when the server is less busy.',
  },
  'export-too-long': {
    fr: "L'export a été interrompu au bout de {limit} s. Essayez le format CSV, qui ne contient que les notes.",
    en: 'The export was stopped after {limit} s. Try CSV, which holds the marks only.',
  },
  'too-much-memory': {
    fr: "Cette tâche demande plus que les {limit} Mo de mémoire autorisés. Rien n'a été modifié. Essayez avec un fichier plus petit, ou au format CSV s'il s'agit d'un classeur.",
    en: 'This task needs more than the {limit} MB of memory allowed. Nothing was changed. Try a smaller file, or CSV instead of a workbook.',
  },
  'no-such-time': { fr: "{time} n'est pas une date.", en: '{time} is not a date.' },
  'skipped-time': {
    fr: "{time} n'existe pas dans le fuseau {timeZone} : on passe à l'heure d'été à ce moment-là.",
    en: '{time} does not exist in {timeZone}: the clocks go forward then.',
  },
  'due-before-open': {
    fr: "L'échéance doit venir après l'ouverture.",
    en: 'The deadline must come after the opening.',
  },
  'no-points': {
    fr: 'Choisissez au moins un exercice, et donnez-lui des points.',
    en: 'Choose at least one exercise, and give it some points.',
  },
  'item-answered': {
    fr: 'Des étudiants ont répondu à « {title} ». Pour ne plus le compter, mettez-le à 0 point.',
    en: 'Students have answered “{title}”. To stop it counting, give it 0 points.',
  },
  'too-many-points': { fr: 'Cet exercice est noté sur {limit}.', en: 'This exercise is marked out of {limit}.' },
  'no-marks': {
    fr: "Il n'y a encore aucune note à importer dans Moodle.",
    en: 'There is no mark to import into Moodle yet.',
  },
  'no-identifier': {
    fr: "Aucun étudiant n'a cet identifiant, dont Moodle a besoin pour les reconnaître.",
    en: 'No student has this identifier, which Moodle needs to recognise them.',
  },
  closed: {
    fr: "Le devoir est clos : cette réponse n'a pas été prise en compte.",
    en: 'The assignment has closed: this answer was not counted.',
  },
  'other-variant': {
    fr: "Votre enseignant vous a donné d'autres valeurs : cette saisie portait sur les précédentes.",
    en: 'Your teacher has given you other numbers: this was typed for the earlier ones.',
  },
  'date-and-duration': {
    fr: 'Donnez une durée ou une date, mais pas les deux.',
    en: 'Give a length of time or a date, but not both.',
  },
  'before-deadline': {
    fr: "Cette date doit venir après l'échéance de la classe.",
    en: "This date must come after the class's deadline.",
  },
  'over-a-year': {
    fr: "Le temps supplémentaire se termine au plus un an après l'échéance de la classe.",
    en: "Extra time ends a year after the class's deadline at the latest.",
  },
  'stays-closed': {
    fr: "Le devoir resterait clos pour cet étudiant, qui ne pourrait pas traiter la nouvelle variante. Donnez un délai qui ne soit pas déjà écoulé, et annulez la publication des notes s'il y a lieu.",
    en: 'The assignment would stay closed for this student, who could not do the new variant. Give time that has not already run out, and withdraw the release of the marks if there is one.',
  },
  'no-other-variant': {
    fr: "Aucun exercice de ce devoir n'a d'autres valeurs à donner à cet étudiant. Rien n'a été modifié.",
    en: 'No exercise of this assignment has other numbers to give this student. Nothing has been changed.',
  },
  'late-accepted': {
    fr: 'Cette réponse a déjà été acceptée. Pour ne pas la compter, modifiez les points.',
    en: 'This answer has already been accepted. To leave it out, change the points.',
  },
  'late-replaced': {
    fr: "Une réponse plus récente, ou une autre variante, l'a remplacée.",
    en: 'A newer answer, or another variant, has replaced it.',
  },
  'late-unreadable': {
    fr: 'Cette réponse ne peut pas être corrigée automatiquement. Pour en tenir compte, modifiez les points.',
    en: 'This answer cannot be marked automatically. To give credit for it, change the points.',
  },
  'late-no-attempt': {
    fr: "L'étudiant a déjà utilisé tous ses essais à cette question. Pour tenir compte de cette réponse, modifiez les points.",
    en: 'The student has already used every attempt at this question. To give credit for this answer, change the points.',
  },
  'no-attempt-left': {
    fr: "Il ne reste plus d'essai : cette réponse n'a pas été prise en compte.",
    en: 'No attempts are left: this answer was not counted.',
  },
} satisfies Record<string, Message>;

const NAME = { fr: 'Il faut un nom, de 200 caractères au plus.', en: 'A name is needed, of at most 200 characters.' };
const TIME = { fr: 'Donnez une date et une heure complètes.', en: 'Give a full date and time.' };

/** What a field of a form must be. */
export const FIELDS: Record<string, Message> = {
  name: NAME,
  lastName: NAME,
  firstName: {
    fr: 'Il faut un prénom, de 200 caractères au plus.',
    en: 'A first name is needed, of at most 200 characters.',
  },
  title: { fr: 'Il faut un titre, de 200 caractères au plus.', en: 'A title is needed, of at most 200 characters.' },
  email: { fr: "Ce n'est pas une adresse de courriel.", en: 'This is not an email address.' },
  password: { fr: 'Un mot de passe compte de 10 à 128 caractères.', en: 'A password has from 10 to 128 characters.' },
  timeZone: { fr: "Ce fuseau horaire n'existe pas.", en: 'There is no such time zone.' },
  opens: TIME,
  due: TIME,
  until: TIME,
  days: { fr: 'Les jours sont un entier de 0 à 365.', en: 'Days are a whole number from 0 to 365.' },
  attempts: { fr: "Le nombre d'essais est un entier de 1 à 100.", en: 'Attempts are a whole number from 1 to 100.' },
  scale: { fr: 'Le barème est un nombre de 1 à 1000.', en: 'The scale is a number from 1 to 1000.' },
  points: { fr: 'Les points sont un nombre de 0 à 1000.', en: 'Points are a number from 0 to 1000.' },
  items: { fr: 'Un devoir compte au plus 50 exercices.', en: 'An assignment has at most 50 exercises.' },
  minutes: {
    fr: 'Le temps supplémentaire est un nombre entier de minutes, un an au plus.',
    en: 'Extra time is a whole number of minutes, a year at most.',
  },
  text: { fr: 'Une réponse compte au plus 2000 caractères.', en: 'An answer has at most 2000 characters.' },
  comment: { fr: 'Un commentaire compte au plus 2000 caractères.', en: 'A comment has at most 2000 characters.' },
};
