import type { TableErrorCode } from '../core/notation/table.ts';
import type { Message } from './language.ts';

/** Why a table of links, of measurements, of students or of answers is refused. */
export const TABLE_ERRORS: Record<TableErrorCode, Message> = {
  'file-too-large': { fr: 'Le fichier dépasse la limite de 1 Mo.', en: 'The file is over the limit of 1 MB.' },
  'other-code-page': {
    fr: "Ce fichier semble enregistré dans l'encodage {encoding}, que Maillon ne lit pas. Enregistrez-le en « CSV UTF-8 » ou en XLSX.",
    en: 'This file seems to be saved in the encoding {encoding}, which Maillon does not read. Save it as “CSV UTF-8” or XLSX.',
  },
  'not-json': { fr: "Ce n'est pas du JSON valide ({detail}).", en: 'This is not valid JSON ({detail}).' },
  'not-rows': {
    fr: 'Le JSON doit être une liste d’objets, un par ligne, dont les valeurs sont des textes ou des nombres (ligne {row}).',
    en: 'The JSON must be a list of objects, one a row, whose values are text or numbers (row {row}).',
  },
  'not-xlsx': {
    fr: 'Ce classeur ne peut pas être ouvert. Enregistrez-le en XLSX ou en CSV.',
    en: 'This workbook cannot be opened. Save it as XLSX or CSV.',
  },
  'xlsx-too-large': {
    fr: 'Une fois décompressé, ce classeur dépasse la limite de {limit} Mo.',
    en: 'Once unzipped, this workbook is over the limit of {limit} MB.',
  },
  'too-many-cells': {
    fr: 'Ce classeur dépasse la limite de {limit} cellules ou de 20 Mo de texte. Ne gardez que la feuille utile.',
    en: 'This workbook is over the limit of {limit} cells or of 20 MB of text. Keep only the sheet that is needed.',
  },
  'stray-cell': {
    fr: 'La cellule {text} est remplie, très loin du tableau. Effacez-la, puis enregistrez de nouveau le classeur.',
    en: 'The cell {text} is filled, far outside the table. Clear it, and save the workbook again.',
  },
  'unclosed-quote': {
    fr: "Ligne {row} : un guillemet n'est pas refermé.",
    en: 'Row {row}: a quotation mark is never closed.',
  },
  'no-header': {
    fr: "Aucune ligne d'en-tête ne contient la colonne « {name} ».",
    en: 'No header row has the column “{name}”.',
  },
  'column-twice': { fr: 'La colonne « {name} » apparaît deux fois.', en: 'The column “{name}” appears twice.' },
  'row-too-long': {
    fr: "La ligne {row} a plus de cellules que l'en-tête. Une valeur contient sans doute le séparateur : mettez-la entre guillemets.",
    en: 'Row {row} has more cells than the header. A value probably holds the separator: put it in quotes.',
  },
  'date-cell': {
    fr: 'Ligne {row}, colonne « {name} » : le tableur a changé la valeur en date. Mettez la colonne au format texte et saisissez-la de nouveau.',
    en: 'Row {row}, column “{name}”: the spreadsheet has turned the value into a date. Format the column as text and type it again.',
  },
  'no-rows': { fr: 'Le tableau ne contient aucune ligne de données.', en: 'The table has no rows of data.' },
  'too-many-rows': {
    fr: 'Le tableau dépasse la limite de {limit} lignes.',
    en: 'The table is over the limit of {limit} rows.',
  },
  'too-many-columns': {
    fr: 'Le tableau dépasse la limite de {limit} colonnes.',
    en: 'The table is over the limit of {limit} columns.',
  },
  'no-size-column': {
    fr: 'Aucune colonne ne donne les cotes. Il faut « Cote », « Nominal » avec « ES » et « EI », ou « Mini » et « Maxi ». Colonnes trouvées : {names}.',
    en: 'No column gives the sizes. The table needs “Size”, or “Nominal” with “Upper” and “Lower”, or “Min” and “Max”. Its columns are: {names}.',
  },
  'no-sign-column': {
    fr: 'Aucune colonne ne donne le sens des maillons. Il faut « Signe » ou « Coefficient ». Colonnes trouvées : {names}.',
    en: 'No column says which way the links run. The table needs “Sign” or “Coefficient”. Its columns are: {names}.',
  },
  'one-deviation-column': {
    fr: "La colonne « {name} » donne un écart, mais aucune ne donne l'autre. Il faut « ES » et « EI ».",
    en: 'The column “{name}” gives one deviation, but none gives the other. The table needs “Upper” and “Lower”.',
  },
  'empty-cell': { fr: 'Ligne {row} : la colonne « {name} » est vide.', en: 'Row {row}: the column “{name}” is empty.' },
  'not-a-sign': {
    fr: 'Ligne {row}, colonne « {name} » : « {text} » ne donne pas le sens du maillon. Écrivez +, − ou un seul coefficient signé.',
    en: 'Row {row}, column “{name}”: “{text}” does not settle which way the link runs. Write +, − or one signed coefficient.',
  },
  'name-twice': {
    fr: 'Ligne {row} : le nom {text} figure déjà à la ligne {first}.',
    en: 'Row {row}: the name {text} is already in row {first}.',
  },
  'deviations-reversed': {
    fr: "Ligne {row} : l'écart inférieur, {lower}, n'est pas plus petit que l'écart supérieur, {upper}. Un signe moins manque-t-il ?",
    en: 'Row {row}: the lower deviation, {lower}, is not below the upper one, {upper}. Is a minus sign missing?',
  },
  'tolerance-ambiguous': {
    fr: 'Ligne {row}, colonne « {name} » : {text} peut être la largeur entière ou sa moitié. Écrivez ±{text}, ou donnez à la colonne le rôle ou le nom « ± » ou « IT ».',
    en: 'Row {row}, column “{name}”: {text} could be the whole width or half of it. Write ±{text}, or give the column the role or the header “±” or “IT”.',
  },
  'sizes-disagree': {
    fr: 'Ligne {row} : deux cotes différentes sont données, {first} et {second}.',
    en: 'Row {row} gives two different sizes, {first} and {second}.',
  },
  'no-answer-column': {
    fr: "Aucune colonne ne porte le nom d'une question. Questions de l'exercice : {names}.",
    en: 'No column is named after a question. The questions are: {names}.',
  },
  'no-student': { fr: 'Ligne {row} : la colonne student est vide.', en: 'Row {row}: the column student is empty.' },
  'several-sheets': {
    fr: 'Plusieurs feuilles contiennent un tel tableau : {names}. Choisissez celle qui est à lire.',
    en: 'Several sheets hold such a table: {names}. Choose the one to read.',
  },
  'no-such-sheet': {
    fr: "Il n'y a pas de feuille « {text} ». Feuilles du fichier : {names}.",
    en: 'There is no sheet “{text}”. The sheets are: {names}.',
  },
  'no-such-column': {
    fr: "Il n'y a pas de colonne « {text} ». Colonnes du tableau : {names}.",
    en: 'There is no column “{text}”. The columns are: {names}.',
  },
  'no-such-role': {
    fr: "« {text} » n'est pas un rôle de colonne. Rôles possibles : {names}.",
    en: '“{text}” is not something that a column can be. The choices are: {names}.',
  },
  'no-such-row': { fr: 'La ligne {row} est vide.', en: 'Row {row} is empty.' },
  'role-twice': {
    fr: "Les colonnes « {first} » et « {second} » ont le même rôle. N'en gardez qu'une.",
    en: 'The columns “{first}” and “{second}” are taken for the same thing. Keep one of them.',
  },
  'hidden-row': {
    fr: 'La ligne {row} (« {text} ») est masquée ou filtrée dans le classeur. Affichez-la si elle compte ; sinon, retirez-la.',
    en: 'Row {row} (“{text}”) is hidden or filtered out in the workbook. Show it if it counts; if not, leave it out.',
  },
  'struck-row': {
    fr: 'La ligne {row} (« {text} ») est barrée dans le classeur. Rétablissez-la si elle compte ; sinon, retirez-la.',
    en: 'Row {row} (“{text}”) is struck through in the workbook. Restore it if it counts; if not, leave it out.',
  },
  'doubtful-row': {
    fr: "La ligne {row} (« {text} ») ne ressemble pas aux autres : c'est peut-être un titre, une limite ou un résultat. Complétez-la ou retirez-la.",
    en: 'Row {row} (“{text}”) is unlike the others: it may be a heading, a limit or a result. Complete it or leave it out.',
  },
  'second-table': {
    fr: "Un second tableau semble commencer à la ligne {row}. S'il prolonge le premier, retirez cet en-tête ; sinon, ne gardez que l'un des deux.",
    en: 'A second table seems to start in row {row}. If it continues the first, leave that header out; if not, keep only one of the two.',
  },
  'rows-of-second-table': {
    fr: "Un second tableau semble commencer à la ligne {row}. Pour lire le premier seul, écartez les lignes {first} à {last} ; s'il le prolonge, retenez ses lignes de données.",
    en: 'A second table seems to start in row {row}. To read the first alone, leave out rows {first} to {last}; if it continues the first, keep its rows of data.',
  },
  'heading-row': {
    fr: "La ligne {row} (« {text} ») semble être un titre. S'il annonce une autre chaîne ou une autre cote, écartez aussi les lignes qui le suivent ; sinon, n'écartez que lui.",
    en: 'Row {row} (“{text}”) looks like a heading. If it starts another chain or characteristic, leave out the rows under it too; if not, leave out the heading alone.',
  },
  'withdrawn-row': {
    fr: 'La ligne {row} porte la mention « {text} ». Écartez-la, ou retenez-la si elle compte malgré tout.',
    en: 'Row {row} is marked “{text}”. Leave it out, or keep it if it counts all the same.',
  },
  'limits-outside': {
    fr: 'Ligne {row} : « {text} » semble donner les limites d’une condition. Écrivez-les dans le tableau, sur une ligne de signe « = », ou retirez cette ligne.',
    en: 'Row {row}: “{text}” seems to give the limits of a requirement. Write them in the table, on a row whose sign is “=”, or leave the row out.',
  },
  'one-link-each': {
    fr: 'La colonne « {name} » mettrait chaque maillon seul dans sa condition. Indiquez si elle nomme bien des conditions, ou ignorez-la pour obtenir une seule chaîne.',
    en: 'The column “{name}” would put each link alone in its own requirement. Say whether it does name requirements, or leave it out to get one chain.',
  },
  'sum-row': {
    fr: "Ligne {row} : « {text} » vaut exactement la somme des lignes précédentes. Si c'est leur résultat, écartez cette ligne ; si c'est un maillon, retenez-la.",
    en: 'Row {row}: “{text}” is exactly the sum of the rows above. If it is their result, leave it out; if it is a link, keep it.',
  },
  'quantity-in-words': {
    fr: "Ligne {row}, colonne « {name} » : « {text} » semble indiquer une quantité. Portez-la dans une colonne « Quantité » ; si la cote est déjà celle de l'ensemble, confirmez le rôle de la colonne.",
    en: 'Row {row}, column “{name}”: “{text}” seems to give a quantity. Put it in a “Qty” column; if the size is already that of them all, confirm what the column holds.',
  },
  'deviation-alone': {
    fr: "La ligne {row} ne contient qu'un écart, {text}, sans doute celui de la cote précédente. Écrivez les deux écarts sur la ligne de la cote : +0,1/−0,05 sous « Tolérance », ou dans deux colonnes « ES » et « EI ».",
    en: 'Row {row} holds only a deviation, {text}, probably that of the size above. Write both deviations in the row of the size: +0.1/−0.05 under “Tolerance”, or in two columns, “Upper” and “Lower”.',
  },
  'signed-half': {
    fr: 'Ligne {row}, colonne « {name} » : {text} porte un signe, alors que la colonne annonce ±. Retirez le signe, ou écrivez les deux écarts (+0,1/0) sous « Tolérance ».',
    en: 'Row {row}, column “{name}”: {text} has a sign, but the column says ±. Remove the sign, or write both deviations (+0.1/0) under “Tolerance”.',
  },
  'signed-nominal': {
    fr: 'Ligne {row}, colonne « {name} » : avec le signe de {text}, des écarts inégaux se lisent de deux façons. Si ce sont ceux de la longueur, comme sur le plan, confirmez le rôle de la colonne ; sinon, écrivez des longueurs positives et une colonne « Signe ».',
    en: 'Row {row}, column “{name}”: with the sign of {text}, unequal deviations can be read in two ways. If they are those of the length, as on the drawing, confirm what the column holds; if not, write positive lengths and a “Sign” column.',
  },
  'stray-value': {
    fr: "Ligne {row}, colonne « {name} » : {text} ne ressemble pas aux autres mesures. C'est peut-être une case non remplie, une faute de frappe ou une statistique. Corrigez ou écartez cette ligne ; retenez-la si c'est bien une pièce.",
    en: 'Row {row}, column “{name}”: {text} is unlike the other measurements. It may be an unfilled cell, a slip or a statistic. Correct the row or leave it out; keep it if it is a real part.',
  },
  'unlabelled-figures': {
    fr: 'Les lignes {first} à {last} semblent donner un nominal, des tolérances ou des statistiques (« {text} », ligne {row}). Écartez-les, ou retenez celles qui sont des pièces.',
    en: 'Rows {first} to {last} seem to give a nominal, tolerances or statistics (“{text}” in row {row}). Leave them out, or keep those that are parts.',
  },
  'repeated-labels': {
    fr: "Dans la colonne « {name} », « {text} » revient (ligne {row}). Indiquez si elle désigne des caractéristiques, qui ont chacune leur série, ou des pièces d'une même série.",
    en: 'In the column “{name}”, “{text}” comes again in row {row}. Say whether it names characteristics, each with its own series, or parts of one series.',
  },
  'total-row': {
    fr: 'Ligne {row} : « {text} » semble être un total ou un résultat. Retirez cette ligne, ou renommez-la.',
    en: 'Row {row}: “{text}” looks like a total or a result. Leave the row out, or rename it.',
  },
  'error-cell': {
    fr: "Ligne {row}, colonne « {name} » : la cellule affiche l'erreur « {text} ». Corrigez-la dans le tableur.",
    en: 'Row {row}, column “{name}”: the cell shows the error “{text}”. Correct it in the spreadsheet.',
  },
  'uncomputed-cell': {
    fr: 'Ligne {row}, colonne « {name} » : la formule est enregistrée sans son résultat. Ouvrez le classeur dans un tableur et enregistrez-le de nouveau.',
    en: 'Row {row}, column “{name}”: the formula was saved without its result. Open the workbook in a spreadsheet and save it again.',
  },
  thousands: {
    fr: 'Ligne {row}, colonne « {name} » : dans {text}, le séparateur peut marquer les milliers ou les décimales. Écrivez ce nombre sans séparateur de milliers, avec le même séparateur décimal que les autres.',
    en: 'Row {row}, column “{name}”: in {text}, the mark may separate thousands or decimals. Write the number with no thousands separator, and with the same decimal mark as the others.',
  },
  'unknown-unit': {
    fr: "Ligne {row}, colonne « {name} » : l'unité « {text} » n'est pas lue. Donnez les longueurs en mm, µm, cm ou in.",
    en: 'Row {row}, column “{name}”: the unit “{text}” is not read. Give lengths in mm, µm, cm or in.',
  },
  'units-disagree': {
    fr: "Ligne {row}, colonne « {name} » : l'unité est {text}, alors que l'en-tête indique {second}.",
    en: 'Row {row}, column “{name}”: the unit is {text}, but the header says {second}.',
  },
  'unknown-column': {
    fr: "La colonne « {name} » est inconnue, et ses valeurs (« {text} », ligne {row}) pourraient changer le résultat. Indiquez ce qu'elle contient, ou reportez son effet dans les autres colonnes ; ne l'écartez que si elle ne change rien.",
    en: 'The column “{name}” is not known, and its values (“{text}” in row {row}) could change the result. Say what it holds, or write its effect into the other columns; leave it out only if it changes nothing.',
  },
  'limits-as-deviations': {
    fr: "La colonne « {name} » annonce un écart, mais {text} (ligne {row}) ressemble à une cote limite. Indiquez s'il s'agit d'écarts ou de limites.",
    en: 'The column “{name}” announces a deviation, but {text} in row {row} looks like a limit. Say whether it holds deviations or limits.',
  },
  'deviations-as-limits': {
    fr: "La colonne « {name} » annonce une cote limite, mais {text} (ligne {row}) ressemble à un écart. Indiquez s'il s'agit de limites ou d'écarts.",
    en: 'The column “{name}” announces a limit, but {text} in row {row} looks like a deviation. Say whether it holds limits or deviations.',
  },
  'unsigned-deviation': {
    fr: "Ligne {row}, colonne « {name} » : {text} peut vouloir dire +{text} ou −{text}. Écrivez les signes, ou indiquez qu'il s'agit d'une tolérance « Tol − ».",
    en: 'Row {row}, column “{name}”: {text} may mean +{text} or −{text}. Write the signs, or say that the column is “Tol −”.',
  },
  'deviation-too-large': {
    fr: "Ligne {row}, colonne « {name} » : {text} est très grand pour cette cote. S'il s'agit de micromètres, ajoutez « (µm) » à l'en-tête ; sinon, confirmez le rôle de la colonne.",
    en: 'Row {row}, column “{name}”: {text} is very large for that size. If it is in micrometres, add “(µm)” to the header; if not, confirm what the column holds.',
  },
  'negative-length': {
    fr: 'Ligne {row}, colonne « {name} » : le signe de {text} rend ambigus le sens du maillon ou ses écarts. Écrivez une longueur positive, et son sens dans une colonne « Signe ».',
    en: 'Row {row}, column “{name}”: the sign of {text} leaves the link’s direction or its deviations unclear. Write a positive length, and its direction in a “Sign” column.',
  },
  'not-a-quantity': {
    fr: 'Ligne {row}, colonne « {name} » : « {text} » ne convient pas. Une quantité est un nombre entier, sur un maillon qui a un signe.',
    en: 'Row {row}, column “{name}”: “{text}” will not do. A quantity is a whole number, on a link that has a sign.',
  },
  'not-for-a-link': {
    fr: 'Ligne {row}, colonne « {name} » : « {text} » se rapporte à une condition, non à un maillon. Placez-le sur une ligne de signe « = », ou écartez la colonne.',
    en: 'Row {row}, column “{name}”: “{text}” belongs to a requirement, not to a link. Put it in a row whose sign is “=”, or leave the column out.',
  },
  'no-numbers': {
    fr: 'Aucune mesure trouvée. Donnez un nombre par ligne, par exemple 10,02.',
    en: 'No measurements were found. Give one number a line, such as 10.02.',
  },
  'one-number': {
    fr: 'Une seule mesure a été lue, « {text} », ligne {row}. Il en faut au moins deux, une par ligne ou séparées par « ; ».',
    en: 'Only one measurement was read, “{text}”, in row {row}. Give at least two, one a line or separated by “;”.',
  },
  'not-a-measurement': {
    fr: "Ligne {row} : « {text} » n'est pas un nombre. Corrigez cette valeur ou supprimez-la.",
    en: 'Row {row}: “{text}” is not a number. Correct it or remove it.',
  },
  'not-a-count': {
    fr: "Ligne {row}, colonne « {name} » : « {text} » n'est pas un nombre entier de pièces.",
    en: 'Row {row}, column “{name}”: “{text}” is not a whole number of parts.',
  },
  'several-marks': {
    fr: 'Ligne {row} : « {text} » contient plusieurs virgules ou points. Ne gardez que le séparateur décimal.',
    en: 'Row {row}: “{text}” has more than one comma or point. Keep only the decimal mark.',
  },
  'ambiguous-commas': {
    fr: 'Ligne {row} : dans « {text} », une virgule peut marquer les décimales ou séparer deux valeurs. Séparez les valeurs par « ; » ou par des tabulations.',
    en: 'Row {row}: in “{text}”, a comma may be a decimal mark or may separate two values. Separate the values with “;” or with tabs.',
  },
  'only-numbering': {
    fr: 'Seule la colonne {column} contient des nombres, et elle semble numéroter les pièces. Ne laissez dans la colonne des mesures que des nombres.',
    en: 'Only column {column} holds numbers, and it seems to count the parts. Leave nothing but numbers in the column of measurements.',
  },
};
