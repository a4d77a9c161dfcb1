const texts = import.meta.glob<string>('../../../exercises/*.yaml', { query: '?raw', import: 'default' });

/** The text of an exercise of the bank, fetched when it is chosen. */
export const bankSource = (id: string): Promise<string> => texts[`../../../exercises/${id}.yaml`]!();
