/* What passes between Reins and its Graphviz helper. The helper's one argument is a command. It
 * reads one serialised GVariant from standard input, and writes one to standard output. */
#pragma once

#define REINS_HELPER_NAME "reins-graphviz"

/* For each graph: the engine, how many of the first nodes go in the first rank, the nodes' sizes
 * and the edges. The reply has each graph's node centres. All lengths are in points. */
#define REINS_LAYOUT_COMMAND "layout"
#define REINS_LAYOUT_REQUEST "a(sua(dd)a(uu))"
#define REINS_LAYOUT_REPLY "aa(dd)"
/* What dot leaves between the nodes of a rank, and between ranks. */
#define REINS_NODE_GAP 25.0
#define REINS_RANK_GAP 50.0

/* The request is the text of a DOT file, and the reply is the records of graphviz/records.h. */
#define REINS_READ_DOT_COMMAND "read-dot"
#define REINS_READ_DOT_REQUEST "ay"
#define REINS_READ_DOT_REPLY "ay"
