# The roller as a beginner sizes it: the nominal sizes fill the clevis exactly.
format: 1
mechanism: roller
dimensions:
  a1: 40 ±0,1
  a2: 2 ±0,1
  a3: 36 ±0,1
  a4: 2 ±0,1
requirements:
  Ja: { from: 4.right, to: 1.inner-right, links: { 1: a1, 2: a2, 3: a3, 4: a4 } }
