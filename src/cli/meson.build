cli_sources = files(
  'check.c',
  'console.c',
  'convert.c',
  'curve.c',
  'explain.c',
  'export.c',
  'input.c',
  'main.c',
  'part.c',
  'question.c',
  'report.c',
  'solve.c',
)
