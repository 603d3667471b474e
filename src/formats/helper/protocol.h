/* What passes between Reins and the helper that holds libmatio and libxml2. Its arguments are a
 * command and the path of a scratch file with the request, which it replaces with the reply. */
#pragma once

#define REINS_FORMATS_HELPER_NAME "reins-formats"

/* The request is UTF-8 text, and the reply is the records of graphviz/records.h. */
#define REINS_READ_GRAPHML_COMMAND "read-graphml"
#define REINS_READ_GEXF_COMMAND "read-gexf"

/* One takes a MAT-file and gives its variables, and the other does the reverse. */
#define REINS_READ_MAT_COMMAND "read-mat"
#define REINS_WRITE_MAT_COMMAND "write-mat"

/* The exit status for a MAT-file of version 7.3, where libmatio was built without HDF5. */
#define REINS_EXIT_NO_HDF5 3

/* A serialised GVariant with the matrices and the lists of names. Each matrix has a name, numbers
 * of rows and columns, a ReinsMatState, and an array of ReinsMatEntry by column and then row. */
#define REINS_MAT_VARIABLES "(a(sttua(uud))a(sas))"

#define REINS_MAT_MOST_DENSE_ENTRIES 500000000

typedef enum {
  REINS_MAT_SPARSE,
  REINS_MAT_DENSE,
  /* These have no entries. */
  REINS_MAT_TOO_LARGE,
  REINS_MAT_DAMAGED,
  REINS_MAT_NOT_A_MATRIX,
  REINS_MAT_OLD_SPARSE, /* libmatio misreads those of version 4 that are not ordered by column */
} ReinsMatState;

typedef struct {
  unsigned row, column;
  double value; /* infinite for a number that is not real */
} ReinsMatEntry;
