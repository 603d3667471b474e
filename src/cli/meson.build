cli_sources = files(
  'check.c',
  'console.c',
  'input.c',
  'main.c',
  'question.c',
  'solve.c',
)
