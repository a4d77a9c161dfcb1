import { buildBatch } from './build-batch.ts';
import { buildBlock, chainOfStack, defectDimension } from './build-block.ts';
import { buildChains, buildEach, namesOf } from './build-chains.ts';
import { buildQuestion } from './build-question.ts';
import type { StudyFile } from './schema/study.ts';
import type { Study, StudyBatch, StudyBlock } from './study.ts';

/** The variant of a checked file for a seed. Throws `StudyError`. */
export function buildStudy(file: StudyFile, seed?: string | number): Study {
  const chains = buildChains(file, seed);
  const [dimensions, requirements] = [new Map(chains.dimensions), new Map(chains.requirements)];

  // A mix or a stack is made of the entries above it.
  const [batches, blocks] = [new Map<string, StudyBatch>(), new Map<string, StudyBlock>()];
  for (const [name, entry] of Object.entries(file.batches ?? {}))
    batches.set(name, buildBatch(name, entry, { ...chains, batches }));
  for (const [name, entry] of Object.entries(file.blocks ?? {})) {
    const block = buildBlock(name, entry, { ...chains, blocks });
    blocks.set(name, block);
    if (block.parts) requirements.set(name, chainOfStack(block));
    else dimensions.set(name, defectDimension(block));
  }

  const names = blocks.size > 0 ? namesOf({ dimensions, requirements }) : chains.names;
  const study = { ...chains, dimensions, requirements, batches, blocks, names };
  return {
    ...study,
    questions: [...buildEach(file.questions ?? {}, (id, entry) => buildQuestion(id, entry, study)).values()],
  };
}
