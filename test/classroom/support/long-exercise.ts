/** An exercise with a chain of `size` links and as many questions. The time of its check grows faster than their product. */
export function longExercise(size: number): string {
  const links = Array.from({ length: size }, (_, n) => `A${n + 1}`);
  const subjects = ['Ja max', 'Ja min', 'IT Ja'];
  return [
    'format: 1',
    'variables:',
    '  a: { from: 10, to: 990, step: 0.5 }',
    'dimensions:',
    ...links.map((name, n) => `  ${name}: ${n === 0 ? '$a' : 10 + n} +0.${n + 11}/-0.0${n + 1}`),
    'requirements:',
    `  Ja: { chain: ${links
      .map((name, n) => `${n % 3 === 2 ? '-' : '+'} ${name}`)
      .join(' ')
      .slice(2)} }`,
    'questions:',
    ...links.map((_, n) => `  q${n}: { ask: ${n % 2 ? 'value' : 'equation'}, of: ${subjects[n % 3]} }`),
  ].join('\n');
}
