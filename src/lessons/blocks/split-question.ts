/** Cuts a question's HTML into what is asked, its choices and whatever follows the last of them. */
export function splitQuestion(html: string): { prompt: string; choices: string; rest: string } {
  const start = html.indexOf('<label data-choice');
  const end = html.lastIndexOf('</label>') + '</label>'.length;
  const count = html.split('<label data-choice').length - 1;
  const right = html.split('<label data-choice="right"').length - 1;
  if (count < 2 || right !== 1) {
    throw new Error(`A question needs two or more <Choice>, one of them correct; found ${count}, ${right} correct.`);
  }
  return { prompt: html.slice(0, start), choices: html.slice(start, end), rest: html.slice(end) };
}
