const EXTENSIONS: Record<string, string> = { 'text/csv': 'csv', 'application/zip': 'zip' };

/** The extension of an exported table: CSV, an archive of several, or else a workbook. */
export const extensionOf = ({ type }: Pick<Blob, 'type'>): string => EXTENSIONS[type.split(';')[0]!] ?? 'xlsx';
