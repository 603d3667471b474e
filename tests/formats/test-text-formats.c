/* Short texts, and what each must be read as. */
#include "base/number.h"
#include "formats/import/import.h"

typedef struct {
  const char *a, *b, *costs;
  /* The states, a bar and the arcs; or "!" and a part of the message. */
  const char *expected;
} Case;

#define CHAIN "x1 x2 x3 | x1>x2 x2>x3"
#define CHAIN_A "0 0 0\n1 0 0\n0 1 0\n"
#define NAMED "p q r | p>q q>r"
#define NAMED_A ",p,q,r\np,0,0,0\nq,1,0,0\nr,0,1,0\n"

static const Case matrices[] = {
    {CHAIN_A, .expected = CHAIN},
    {"0,0,0,\r\n1,0,0,\r\n\r\n0,1,0,\r\n,,,\r\n", .expected = CHAIN},
    {"0;0;0\r0,5;0,0;-0\r0;1,5e-3;0", .expected = CHAIN},
    {"sep=;\n0;0;0\n1;0;0\n0;1;0", .expected = CHAIN},
    {"0 0,0 0\n0,5 0 0\n0 1,25 0\n", .expected = CHAIN},
    {",,\n*,,\n,*,\n", .expected = CHAIN},
    {"\t\t\na21\t\t\n\t-k/m\t\n", .expected = CHAIN},
    {"\"0\", \"0\" ,\"0\"\n 1 , 0,0\nFALSE,TRUE,-\n", .expected = CHAIN},
    {"0 0 0\n1e-999 0 0 # tiny\n0 (0+1j) (0+0j)\n", .expected = CHAIN},
    {"Plant model\n\n0,0,0\n1,0,0\n0,1,0\n", .expected = CHAIN},
    {"Plant,,,\n,,,\n,0,0,0\n,1,0,0\n,0,1,0\n", .expected = CHAIN},
    {"The A of the plant\n" CHAIN_A, .expected = CHAIN},
    {NAMED_A, .expected = NAMED},
    {"State,p,q,r\nr,,1,\np,,,\nq,a21,,\n", .expected = NAMED},
    {"p,q,r\n0,0,0\n1,0,0\n0,1,0\n", .expected = NAMED},
    {"p,q,r\n,,\n1,,\n,1,\n", .expected = NAMED},
    {"p,0,0,0\nq,1,0,0\nr,0,1,0\n", .expected = NAMED},
    {"\"p\" \"q\" \"r\"\n\"p\" 0 0 0\n\"q\" 1 0 0\n\"r\" 0 1 0\n", .expected = NAMED},
    {"\"\",\"p\",\"q\",\"r\"\n\"1\",0,0,0\n\"2\",1,0,0\n\"3\",0,1,0\n", .expected = NAMED},
    {",0,1,2\n0,0,0,0\n1,1,0,0\n2,0,1,0\n", .expected = "0 1 2 | 0>1 1>2"},
    {"x1,x2\n0,1\n0,0\n", .expected = "x1 x2 | x2>x1"},
    {",x1,x2\nx1,0,1\nx2,0,0\n", .expected = "x1 x2 | x2>x1"},
    {"x1,0,1\nx2,0,0\n", .expected = "x1 x2 | x2>x1"},
    {"0 a12\na21 0\n", .expected = "x1 x2 | x1>x2 x2>x1"},
    {"a11,a12\na21,a22\n", .expected = "x1 x2 | x1>x1 x1>x2 x2>x1 x2>x2"},
    {",a12,a13\na21,,\na31,,\n", .expected = "x1 x2 x3 | x1>x2 x1>x3 x2>x1 x3>x1"},
    {"1,,\n,,\n,,\n", .expected = "x1 x2 x3 | x1>x1"},
    {"Plant A, as of May\n" NAMED_A, .expected = NAMED},
    {"0,2,0\n0,0,3\n", .expected = "!not square"},
    {"0 1 0; 0 0 1; 1 0 0", .expected = "!neither a number nor a symbol"},
    {"0 * b,0*k\n-k/m,0/m\n", .expected = "x1 x2 | x1>x2"},
    {",p,q,r\np,N,N,N\nq,Y,N,N\nr,N,Y,N\n", .expected = NAMED},
    {"no,no,no\nyes,no,no\nno,Yes,no\n", .expected = CHAIN},
    {"p;q;r\nFALSCH;FALSCH;FALSCH\nWAHR;FALSCH;FALSCH\nFALSCH;WAHR;FALSCH\n", .expected = NAMED},
    {"- F F\nT - F\nF T -\n", .expected = CHAIN},
    {",,\nN,,\n,N,\n", .expected = CHAIN},
    {",p,q,r\np,-,ei,ei\nq,kyllä,-,ei\nr,ei,kyllä,-\n", .expected = "!an entry or a zero"},
    {",p,q,r\np,,no,\nq,yes,,\nr,,maybe,\n", .expected = "!whether “no” means"},
    {",,in,,out\n,,p,q,r\nin,p,,,\n,q,1,,\nout,r,,1,\n", .expected = NAMED},
    {",Tanks,p,q\nTanks,,,\np,,0,0\nq,,1,0\n", .expected = "!a:2: This row could be a state or"},
    {",0,1,2\n0,,,\n1,1,,\n2,,1,\n", .expected = "0 1 2 | 0>1 1>2"},
    {"p,,,\nq,1,,\nr,,1,\n", .expected = NAMED},
    {"k,m,\n,k,\n-k,,\n", .expected = "!could hold names or symbolic entries"},
    {"x1 x2\nx1 b 0\nx2 m 0\n", .expected = "x1 x2 | x1>x1 x1>x2"},
    {"5", .expected = "x1 | x1>x1"},
    {"0,1,0\n1,0\n0,0,1\n", .expected = "!a:2: Ragged row: it has 2 entries"},
    {"0,1,0\n1,0,0,1\n0,0,1\n", .expected = "!a:2: Ragged row: it has 4 entries"},
    {"1,2,3\n4,5\n6,7,8\n", .expected = "!a:2: Ragged"},
    {"0,1,0\n1,0,1\n", .expected = "!a:1: A is not square: it is 2 × 3"},
    {"1,1\n1,0\n0,1\n", .expected = "!not square"},
    {"0,1,0\n\n1,NaN,0\n0,0,1\n", .expected = "!a:3: A(2, 2) is NaN"},
    {"0,1,0\n#DIV/0!,0,0\n0,0,1\n", .expected = "!a:2: A(2, 1) is NaN"},
    {"0,1,0\n1.2.3,0,0\n0,0,1\n", .expected = "!a:2: The entry “1.2.3”"},
    {"0,1\n\"1,0\n", .expected = "!a:2: A quotation mark"},
    {",p,p\np,0,1\nq,1,0\n", .expected = "!could hold names or symbolic entries"},
    {"mass,k1,k2\nc1,0,1\nc2,1,0\n", .expected = "!could hold names or symbolic entries"},
    {"p,q,state\n0,1,p\n1,0,q\n", .expected = "!could hold names or symbolic entries"},
    {"state,p,q\np,0,1\nq,1,0\nTotal,1,1\n", .expected = "!A is not square: it is 3 × 2"},
    {"```csv\n" NAMED_A "```\n", .expected = NAMED},
    {"p,q,r,\n0,0,0,p\n1,0,0,q\n0,1,0,r\n", .expected = "!could hold names or symbolic entries"},
    {",p,q,r\n,0,0,0\n,1,0,0\n,0,1,0\n", .expected = "!could hold names or symbolic entries"},
    {",p,q,r\nR,0,1,0\nQ,1,0,0\nP,0,0,0\n", .expected = "!The row “R” has no column"},
    {",1,2,3\n3.0,0,1,0\n2.0,1,0,0\n1.0,0,0,0\n", .expected = "!The row “3.0” has no column"},
    {",p,q,r\ndp/dt,0,0,0\nq',1,0,0\nṙ,0,1,0\n", .expected = NAMED},
    {"gene,4,6,9\n4,0,0,0\n6,1,0,0\n9,0,1,0\n", .expected = "!could hold names or symbolic"},
    {",p,q,r\np,×,×,×\nq,✓,×,×\nr,×,✓,×\n", .expected = "!whether “×” means"},
    {",p,q,r\np,0,0,0\nq,+,0,0\nr,0,-,0\n", .expected = "!whether “-” means"},
    {",p,q,All\np,0,0,0\nq,1,0,1\nAll,1,0,1\n", .expected = "!“All” could hold sums"},
    {",p,q,r\np,N,N,N\nq,1,N,N\nr,N,1,N\n", .expected = "!whether “N” means"},
    {",p,q,r\np,o,o,o\nq,*,o,o\nr,o,*,o\n", .expected = "!whether “o” means"},
    {" \n", .expected = "!The file is empty"},
    {"# only a comment", .expected = "!nothing in it"},
};

static const Case inputs[] = {
    {CHAIN_A, "1\n0\n0\n", .expected = CHAIN " u1>x1:1"},
    {CHAIN_A, "*\n\n*\n", .expected = CHAIN " u1>x1:1 u1>x3:1"},
    {CHAIN_A, "b11,\n,\n,b32\n", "2.5,\n,\n,0", CHAIN " u1>x1:2.5 u2>x3:0"},
    {CHAIN_A, "1;0\n0;0\n0;1\n", "2,5;Inf\nNaN;0\n0;1.234,5\n", CHAIN " u1>x1:2.5 u2>x3:1234.5"},
    {CHAIN_A, ",u\n3,1\n2,0\n1,0\n", .expected = "!The name “3” is unknown"},
    {CHAIN_A, "Y\nN\nN\n", .expected = CHAIN " u1>x1:1"},
    {CHAIN_A, "pump\n1\n0\n0\n", .expected = CHAIN " pump>x1:1"},
    {NAMED_A, ",f,g\nr,0,1\nq,0,0\np,1,0\n", ",g,f\np,,3\nq,,\nr,4,\n", NAMED " f>p:3 g>r:4"},
    {NAMED_A, "r,1\nq,0\np,0\n", .expected = NAMED " u1>r:1"},
    {"from,to\n3,1\n1,2\n", "0\n0\n1\n", .expected = "1 2 3 | 3>1 1>2 u1>3:1"},
    {CHAIN_A, "1\n0\n", .expected = "!b:1: B has 2 rows, but A has 3"},
    {CHAIN_A, "1\n0\n0\n1\n", .expected = "!B has 4 rows"},
    {NAMED_A, "p,1\nq,0\nz,0\n", .expected = "!“z” is unknown"},
    {CHAIN_A, "1\n0\n1\n", "1\n0\n-2\n", "!costs:3: u1 → x3: The cost -2 is negative"},
    {CHAIN_A, "1\n0\n1\n", "1\n0\nnan\n", "!costs:3: u1 → x3: The cost is NaN"},
    {CHAIN_A, "1\n0\n1\n", "1\n0\n\"1,250\"\n", "!could mean 1250 or 1.25"},
    {CHAIN_A, "1\n0\n1\n", "1 2\n0 2\n1 2\n", "!do not have B’s shape"},
    {NAMED_A, "state,f,g\nR,1,0\nQ,0,0\nP,0,1\n", ",G,F\np,3,\nq,,\nr,,4\n", NAMED " f>r:4 g>p:3"},
    {CHAIN_A, "\"V1\"\n\"1\" 1\n\"2\" 0\n\"3\" 0\n", .expected = CHAIN " V1>x1:1"},
    {NAMED_A, "from,to,cost\nu1,p,3\nu2,q,4\nu2,r,5\n", .expected = "!b: It lists links"},
    {NAMED_A, "u1 p\nu2 q\nu2 r\n", .expected = "!b: It lists links"},
    {CHAIN_A, NULL, "1\n0\n1\n", "!Costs need a matrix B"},
};

static const Case edge_lists[] = {
    {"# a comment\n0 1\n1 2\n% another\n2 0\n", .expected = "0 1 2 | 0>1 1>2 2>0"},
    {"10\t2\n2\t700\n700\t10\n10\t2\n", .expected = "2 10 700 | 10>2 2>700 700>10"},
    {"1.000000e+00 2.000000e+00\n2.000000e+00 3.000000e+00\n3.000000e+00 1.000000e+00\n",
     .expected = "1 2 3 | 1>2 2>3 3>1"},
    {"from,to\n250,272.4\n250.0,401.1\n250.00,272.4\n",
     .expected = "250 272.4 250.0 401.1 250.00 | 250>272.4 250.0>401.1 250.00>272.4"},
    {"from,to\nin; out,p\nin; out,q\n", .expected = "in; out p q | in; out>p in; out>q"},
    {"from,to\n1,2.0\n2,3.0\n3,1.0\n", .expected = "1 2 3 | 1>2 2>3 3>1"},
    {"from,to\n#1 pump,p\np,q\n", .expected = "!a:2: This line could be a comment or a row"},
    {"from,to\np,Tank # A\n", .expected = "!a:2: This line could be a comment or a row"},
    {"from,to\n250.0,250.00\n251.0,250.00\n",
     .expected = "250.0 250.00 251.0 | 250.0>250.00 251.0>250.00"},
    {"from,to\np,q\nq,r\nTotal,2\n", .expected = "!a:4: The last row could be a footer"},
    {"from,to\np,Total\nTotal,p\n", .expected = "p Total | p>Total Total>p"},
    {"% fat,q\np,q\nq,p\n", .expected = "!a:1: This line could be a comment or a row"},
    {"#1,tank\np,q\nq,p\n", .expected = "!a:1: This line could be a comment or a row"},
    {"from,to\n#1,\"p, upper\"\np,q\n", .expected = "!a:2: This line could be a comment or a row"},
    {"0,1,1\n1,0,1\n1,1,1\n", .expected = "!could be a matrix or an edge list"},
    {"#from,to\np,q\n# a note\nq,r\n", .expected = NAMED},
    {"from,to\np,Tank # 1\n", .expected = "p Tank # 1 | p>Tank # 1"},
    {"x1 x2\nx2 x3\n", .expected = CHAIN},
    {"x1 x2\nx2 x3\nu1 x1 2.5\n", .expected = CHAIN " u1>x1:2.5"},
    {"x1,x2,\nx2,x3,\nu1,x1,0\n", .expected = CHAIN " u1>x1:0"},
    {"Links of the plant\nCost (€);TO;From\n;x2;x1\n;x3;x2\n2,5;x1;u1\n",
     .expected = CHAIN " u1>x1:2.5"},
    {"x1 x2 {}\nx2 x3 {'a': 1, 'b': 2}\nu1 x1 {'a': 1, 'cost': 4}\n", .expected = CHAIN " u1>x1:4"},
    {"Source,Target,Type\np,q,Undirected\nq,r,Directed\n", .expected = "p q r | p>q q>p q>r"},
    {"regulator,gene\n5,6\n6,7\n7,5\n", .expected = "5 6 7 | 5>6 6>7 7>5"},
    {"\"Tank, upper\",Tank #2\nTank #2,sump\n",
     .expected = "Tank, upper Tank #2 sump | Tank, upper>Tank #2 Tank #2>sump"},
    {"pump tank 2\n\ntank sump\n\nsump tank\n",
     .expected = "pump tank sump | pump>tank tank>sump sump>tank"},
    {"u1 x1\nx1 u1\nx1 x2\n", .expected = "u1 x1 x2 | u1>x1 x1>u1 x1>x2"},
    {"# from to\n0 1\n1 0\n", .expected = "0 1 | 0>1 1>0"},
    {"0 1\n1 0\n", .expected = "!could be a matrix or an edge list"},
    {"1,2,1\n2,3,1\n3,1,1\n", .expected = "!could be a matrix or an edge list"},
    {"a b\nb c\nc\nc d\n", .expected = "!a:3: Ragged"},
    {"a b\nNew York City\nb c\nc d\n", .expected = "!a:2: Ragged"},
    {"a -> b\nb -> c\nc -> a\nc -> d\n", .expected = "!no arrows"},
    {"from,to,cost\nu1,x1,-1\n", .expected = "!a:2: u1 → x1: The cost -1 is negative"},
    {"from,to,cost\nu1,x1,high\n", .expected = "!“high” is not a number"},
    {"from,to\nu1,x1\nu1,x1\n", .expected = "!a:3: The link u1 → x1 is repeated"},
    {"# Undirected graph: roads.txt\n# FromNodeId\tToNodeId\n1\t2\n", .expected = "1 2 | 1>2 2>1"},
    {"% sym unweighted\n1 2\n2 3\n3 3\n", .expected = "1 2 3 | 1>2 2>1 2>3 3>2 3>3"},
    {"% asym unweighted\n1 2\n2 3\n3 3\n", .expected = "1 2 3 | 1>2 2>3 3>3"},
    {"from,to\np,q\nq,#REF!\n", .expected = "!a:3: A vertex is the spreadsheet error"},
    {"EndNodes_1,EndNodes_2\np,q\nq,r\n", .expected = NAMED},
    {",source,target\n0,p,q\n1,q,r\n2,r,p\n", .expected = NAMED " r>p"},
    {",0,1\n0,5,6\n1,6,7\n2,7,8\n3,8,9\n4,9,5\n5,5,5\n",
     .expected = "5 6 7 8 9 | 5>6 6>7 7>8 8>9 9>5 5>5"},
    {"\"from\" \"to\"\n\"1\" \"p\" \"q\"\n\"2\" \"q\" \"r\"\n\"3\" \"r\" \"p\"\n",
     .expected = NAMED " r>p"},
    {"from to cost\n1 x1 x2 NA\n2 x2 x3 NA\n3 u1 x1 4\n4 u1 x2 5\n",
     .expected = CHAIN " u1>x1:4 u1>x2:5"},
    {"from to\n1 7 8\n2 8 9\n3 9 7\n4 7 7\n5 8 8\n", .expected = "!a:1: The first column could"},
    {"from to\n1 2 0.5\n2 3 0.5\n3 1 0.5\n", .expected = "1 2 3 | 1>2 2>3 3>1"},
    {"p feeds q\nq feeds r\n", .expected = NAMED},
    {"a b c\nb c a\na c b\nc a b\nb a c\n", .expected = "!a:1: The vertex “c” stands"},
    {"p q activates\nq r represses\nr p activates\np p activates\nq q represses\n",
     .expected = NAMED " r>p p>p q>q"},
    {"# edge list\n(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n", .expected = "!a:2: A name has a space"},
    {"a b {}\nNew York a {}\nb a {}\n", .expected = "!a:2: A name has a space"},
};

#define RING "1 2 3 | 1>2 2>3 3>1"

static const Case first_rows[] = {
    {"3 3\n1 2\n2 3\n3 1\n", .expected = "!could count the vertices and edges"},
    {"3 5\n1 2\n2 3\n3 1\n1 1\n2 2\n", .expected = RING " 1>1 2>2"},
    {"4 3\n0 1\n1 2\n2 3\n", .expected = "!could count the vertices and edges"},
    {"3 3 4\n1 2\n2 3\n3 1\n1 1\n", .expected = RING " 1>1"},
    {"3\n4\n1 2\n2 3\n3 1\n1 1\n", .expected = RING " 1>1"},
    {"3\n1 2\n2 3\n3 1\n", .expected = RING},
    {"3 2\np q\nq r\n", .expected = NAMED},
    {"4 9\n0 1\n1 2\n2 3\n", .expected = "!could count the vertices and edges"},
    {"1 2\n2 3\n3 1\n", .expected = RING},
    {"3 3\n0 2 0\n0 0 2\n2 0 0\n", .expected = "!Ragged"},
    {"Gene1,Gene2,Type\np,q,+\nq,r,-\n", .expected = NAMED},
    {"Gene1,Gene2,Type,Note\np,q,+,seen\nq,r,-,seen\nr,p,+,seen\nr,r,+,seen\n",
     .expected = NAMED " r>p r>r"},
    {"Protein A\tProtein B\np\tq\nq\tr\n", .expected = NAMED},
    {"one,other,effect\np,q,up\nq,r,down\n", .expected = "!could be a header or an edge"},
    {"gene,regulator\nq,p\nr,q\n", .expected = NAMED},
    {"A,Interaction,B\np,binds,q\nq,binds,r\n", .expected = "!could be a header or an edge"},
    {"gene1 gene2\ngene3 gene4\ngene4 gene3\n",
     .expected = "gene1 gene2 gene3 gene4 | gene1>gene2 gene3>gene4 gene4>gene3"},
    {"Regulator,Regulated\np,q\nq,r\n", .expected = NAMED},
    {"TF,Effect,Gene\np,+,q\nq,-,r\n", .expected = NAMED},
    {"Effect,Cause\nq,p\nr,q\n", .expected = NAMED},
    {"TF,Target,Source\np,q,KEGG\nq,r,KEGG\n", .expected = "!could start in the column “Source”"},
    {"to_bus,from_bus\n2,1\n3,2\n1,3\n", .expected = RING},
    {"line,from_bus,to_bus\n1,3,1\n2,1,2\n3,2,3\n4,3,3\n5,1,1\n",
     .expected = "1 2 3 | 3>1 1>2 2>3 3>3 1>1"},
    {"target_symbol,source_symbol,w\nq,p,1\nr,q,2\n", .expected = NAMED},
    {"one,other,start_time,end_time\np,q,1,2\nq,r,3,4\nr,p,5,6\n", .expected = NAMED " r>p"},
    {"id,km,from_bus,to_bus\n0,3,1,2\n1,2,2,3\n2,4,3,1\n3,1,1,1\n4,2,2,2\n5,3,3,3\n",
     .expected = RING " 1>1 2>2 3>3"},
    {"Upstream,Downstream\np,q\nq,r\n", .expected = "!could be a header or an edge"},
    {"0,1\np,q\nq,r\n", .expected = "!could be a header or an edge"},
    {"Cell 1,Cell 2,Type,Count\np,q,chem,3\nq,r,r,1\n", .expected = NAMED},
    {"Source Neuron,Target Neuron\np,q\nq,r\n", .expected = NAMED},
    {"起点,终点\np,q\nq,r\n", .expected = "!could be a header or an edge"},
    {"bank_1,bank_2\np,q\nq,r\n", .expected = "!could be a header or an edge"},
    {";;q;r\n;0;0;0\nq;1;0;0\nr;0;1;0\n", .expected = "x1 q r | x1>q q>r"},
    {",p,,r\np,0,0,0\nq,1,0,0\nr,0,1,0\n", .expected = NAMED},
};

static const Case other_lists[] = {
    {"from to span\np q \"[1, 4]\"\nq r \"[2, 6]\"\n", .expected = NAMED},
    {"% bip unweighted\n1 1\n1 2\n", .expected = "L1 R1 R2 | L1>R1 R1>L1 L1>R2 R2>L1"},
    {"% asym posweighted\n1 2 1 5\n2 3 1 6\n3 1 1 7\n", .expected = RING},
    {"1,2,0,1600000000\n2,3,-1,1600000001\n3,1,5,1600000002\n", .expected = RING},
    {"1 2 .5 7\n2 3 .5 7\n3 1 .5 8\n1 2 .5 8\n2 3 .5 9\n3 1 .5 9\n", .expected = RING},
    {"2 0 0 0\n0 2 0 0\n0 0 2 0\n0 0 0 2\n2 0 0 0\n0 2 0 0\n", .expected = "!not square"},
    {"p;q;r\nq;r\nr\n", .expected = "p q r | p>q p>r q>r"},
    {"My plant\n\np;q;r\nq;r\nr\n", .expected = "p q r | p>q p>r q>r"},
    {"1 2 3\n2 3\n3\n4\n", .expected = "1 2 3 4 | 1>2 1>3 2>3"},
    {"1 2 3\n2 3\n3 1 2\n4 1\n", .expected = "!an edge list or an adjacency list"},
    {"p,q,r\nq,r\nr,p\n", .expected = "!an edge list or an adjacency list"},
    {"1 2 1\n2 3 1\n3 4 1\n4 5 1\n5 1 1\n", .expected = "1 2 3 4 5 | 1>2 2>3 3>4 4>5 5>1"},
    {"p: q\nq: r\nr:\n", .expected = NAMED},
    {"1 2 3 4\n2 5\n3 6 7\n", .expected = "!an edge list or an adjacency list"},
    {"p + q\nq - r\nr + p\nr + r\n", .expected = NAMED " r>p r>r"},
    {"f up g\nf up h\nk down i\nk up j\nk up g\n", .expected = "!vertices or relations"},
    {"heat shock protein 70,cell cycle arrest factor\ncell cycle arrest factor,p\n",
     .expected = "heat shock protein 70 cell cycle arrest factor p | heat shock protein 70>cell "
                 "cycle arrest factor cell cycle arrest factor>p"},
    {"a b\n", .expected = "a b | a>b"},
    {"TP53 MDM2\nlacI tetR\nE2F1 MYC\n", .expected = "!could be a header or an edge"},
    {"Acme Inc.,Beta Ltd.\nBeta Ltd.,Acme Inc.\nAcme Inc.,Acme Inc.\n",
     .expected =
         "Acme Inc. Beta Ltd. | Acme Inc.>Beta Ltd. Beta Ltd.>Acme Inc. Acme Inc.>Acme Inc."},
};

static const Case no_systems[] = {
    {"The pump feeds the tank.\nThe tank feeds the sump.\n", .expected = "!ordinary text"},
    {"Hello all, the meeting is on Monday.\nPlease come, and bring the notes.\nThanks, Reins\n",
     .expected = "!Nothing shows that this is an edge list"},
    {"这是一个说明文件，不是网络。\n请不要打开。\n", .expected = "!ordinary text"},
    {"the cat sat\non the mat\nand the dog\n", .expected = "!ordinary text"},
    {"- buy milk\n- call Bob\n- fix bike\n", .expected = "!ordinary text"},
    {"year,count\n2001,5\n2002,7\n2003,9\n", .expected = "!no name occurs twice"},
    {"2024-01-01 pump on\n2024-01-01 fan on\n2024-01-02 pump off\n2024-01-03 fan off\n2024-01-03 "
     "pump on\n",
     .expected = "!do not look like"},
    {"p edge 3 4\ne 1 2\ne 2 3\ne 3 1\ne 1 1\ne 2 2\n", .expected = "!do not look like"},
    {"hello\n", .expected = "!ordinary text"},
    {"hello world\n", .expected = "!no name occurs twice"},
    {"Oslo,Norway\nLima,Peru\nRome,Italy\n", .expected = "!no name occurs twice"},
    {"int main(void) {\n  return 0;\n}\n", .expected = "!looks like code"},
    {"import os\nimport sys\nprint(sys.argv)\n", .expected = "!looks like code"},
    {"mass = 3\nspring = 4\ndamper = 5\n", .expected = "!looks like code"},
    {"gene,cost\ntetR,4\nlacI,2\ngfp,10\n", .expected = "!do not look like the ends of edges"},
    {"Id,Label\na,a\nb,b\nc,c\n", .expected = "!do not look like the ends of edges"},
};

#define PAIR "x1 x2 | x1>x2"

static const Case literals[] = {
    {"A = [0 0; 1 0]; B = [1; 0];", .expected = PAIR " u1>x1:1"},
    {"% plant\nclear; k = 2*pi;\nA = [0, 0 % first\n     -k / m, 0];\nB = [1 0]';\nW = [2.5; 0]\n"
     "title('it''s A = [1]');\n%{\nA = [1 1; 1 1];\n%}\n",
     .expected = PAIR " u1>x1:2.5"},
    {"A = [0 ... a comment\n 0; a - b 0]", .expected = PAIR},
    {"[0 0 0; * 0 0; 0 * 0]", .expected = CHAIN},
    {"[0, 0; 2 * k, 0]", .expected = PAIR},
    {"A = [0*b, k * 0.0; 0*b + c, -0/m]; B = [0*(a + b); a.*0]", .expected = PAIR},
    {"[[k*0*-c, 0/2], [k**0, 0]]", .expected = PAIR},
    {"[0 0 0; k/0*c 0 0; 0 exp(0*t) 0]", .expected = CHAIN},
    {"[0 0; 0/0 0]", .expected = "!A(2, 1) is NaN"},
    {"A = [0 0; 1 0];\nB(2, 1) = 1;", .expected = PAIR " u1>x2:1"},
    {"A = [0 0; 1 0]; [V, D, W] = eig(A);", .expected = PAIR},
    {"[[0, 0], [1, 0]]", .expected = PAIR},
    {"[[0. 0.]\n [1. 0.]]\n[[1]\n [0]]", .expected = PAIR " u1>x1:1"},
    {"import numpy as np\nA = np.array([\n  [0, 1],  # row\n  [0, 0],\n], dtype=float).T\n"
     "B = np.array([1, 0])\n",
     .expected = PAIR " u1>x1:1"},
    {"array([[False, False],\n       [ True, False]])", .expected = PAIR},
    {">> A\n\nA =\n\n     0     0\n     1     0\n\nB =\n\n   1\n   0\n",
     .expected = PAIR " u1>x1:1"},
    {"M = sparse([0 0; 1 0]); dt = 0.1; B = eye(2)", .expected = PAIR " u1>x1:1 u2>x2:1"},
    {"A = [0 0; 1 0]; B = [];", .expected = PAIR},
    {"A = [0 0\n1 0 1]", .expected = "!a:2: Reins cannot compute “A”. Ragged row: it has 3"},
    {"A = [0 0; 1 0];\nA(1, 2) = 1;", .expected = "x1 x2 | x1>x2 x2>x1"},
    {"A = [0 0; 1 0] + K;", .expected = "!gives “K” no value"},
    {"A = [0 0; 1 0];\n[A, B] = f();", .expected = "!a:2: Reins cannot compute “A”"},
    {"A = sparse([1 2], [2 1], 1)", .expected = "x1 x2 | x1>x2 x2>x1"},
    {"I = eye(2); A = [I 0; 0 I];", .expected = "!2 × 2 and 1 × 1 do not fit"},
    {"A = [1:2; 3:4];", .expected = "x1 x2 | x1>x1 x1>x2 x2>x1 x2>x2"},
    {"[[0, ..., 1],\n ...,\n [1, ..., 0]]", .expected = "!abbreviated"},
    {"A = [0 0;\n1 0", .expected = "!that starts here has no closing"},
    {"A = [0 0; 1 0]; B = [1 0];", .expected = "!B has 1 row, but A has 2"},
    {"P = [0 0; 1 0]; Q = [1 0; 0 1];", .expected = "!which of these is A: P (2 × 2), Q (2 × 2)"},
    {"A = [0 0; 1 0]; B = sparse([1; 2], [1; 2], [1; 1]);", .expected = PAIR " u1>x1:1 u2>x2:1"},
    {"A =\n\n  1.0e+03 *\n\n  0  0\n  1.2000  0\n\nB =\n\n 1\n 0\n\nW =\n\n  1.0e-03 *\n\n  "
     "0.5000\n 0\n",
     .expected = PAIR " u1>x1:0.0005"},
    {"A =\n\n  0  0\n  -0.0000  1.5000\n", .expected = "!a:4: MATLAB displays “-0.0000”"},
    {"A =\n\n  Columns 1 through 2\n\n  0  0\n", .expected = "!mat2str"},
    {"Ad = [0 0; 1 0]; Bd = [1; 0];", .expected = PAIR " u1>x1:1"},
    {"Ad = [0 0; 1 0]; Bd = [1; 0]; B = [0; 1];", .expected = PAIR " u1>x2:1"},
    {"A = zeros(3000000)", .expected = "!past the limit"},
    /* Python's strings */
    {"A = [[0, 0], [1, 0]]\n\"\"\"it's old:\nA = [[1]]\n\"\"\"\nr'''\nB = [[1]]'''\n",
     .expected = PAIR},
    {"import numpy\nA = [[0, 0], [1, 0]]\nprint(\"\\\"%d\" % 1)\nB = [1, 0]",
     .expected = PAIR " u1>x1:1"},
    {"import numpy\n\"\"\"\n\n\"\"\"\nA = [[0, 0], [1]]",
     .expected = "!a:5: Reins cannot compute “A”. Ragged"},
    /* Round brackets and subscripts */
    {"A = (([0 1; 0 0])'); B = ([(a + b); 0]);", .expected = PAIR " u1>x1:1"},
    {"A = np.array(((0, 0), (f(1, 2), 0)))\nB = np.array([(1,), (0,)])",
     .expected = PAIR " u1>x1:1"},
    {"A = ([0 0; 1 0]) + 1", .expected = "x1 x2 | x1>x1 x1>x2 x2>x1 x2>x2"},
    {"k = [1 2]; A = [0 0; -k(2) 0]; B = [p{1}; 0*k(1)]", .expected = PAIR " u1>x1:1"},
    {"K = [[1, 2], [3, 4]]\nA = [[k[i-1]*0, 0], [K[0, 1]/K[1][0]*p['m'], 0]]", .expected = PAIR},
    {"K = [[1, 2], [3, 4]]\nA = [K[0], K[1]]", .expected = "x1 x2 | x1>x1 x1>x2 x2>x1 x2>x2"},
    {"k = [1 2]; A = [k(1:2); 0 0]", .expected = "x1 x2 | x1>x1 x2>x1"},
    {"import numpy\nA: np.ndarray = [[0, 0], [1, 0]]", .expected = PAIR},
    /* Factors */
    {"m = 4; A = -2*sparse([0 0; 1 0]); B = [1; 0]; W = 3/m * ones(2, 1) * 2;",
     .expected = PAIR " u1>x1:1.5"},
    {"A = K*np.array([[0, 0], [1, 0]])", .expected = PAIR},
    {"K = [1 1; 1 1]; A = eye(2)*K", .expected = "x1 x2 | x1>x1 x1>x2 x2>x1 x2>x2"},
    {"A = 2/eye(2)", .expected = "!do not fit"},
    {"A = [[0, 1]]*2", .expected = "x1 x2 | x2>x1 x2>x2"},
    /* What a script computes */
    {"A = zeros(3); for k = 2:3, A(k, k-1) = k; end", .expected = CHAIN},
    {"A = kron([0 0; 1 0], 1); B = blkdiag(1, []); B(2) = 0; B = B';", .expected = PAIR " u1>x1:1"},
    {"F = [0 0; 1 2]; G = [0; 1]; A = F - G*[0 2];", .expected = PAIR},
    {"import numpy as np\nZ = np.zeros((1, 1))\nA = np.block([[Z, Z], [np.eye(1), Z]])",
     .expected = PAIR},
    {"k = 0; A = 2*[0 0; k 0];", .expected = PAIR},
    {"A = zeros(2); if rand > 0.5, A(2, 1) = 1; end", .expected = PAIR},
    {"A = [0 0; 1 0]; B = [1; 0]; A = A - B*lqr(A, B, 1, 1);", .expected = "!“lqr”"},
    {"A = [0 0; 1 0]; while rand > 0.5, A(1, 2) = 1; end", .expected = "!no fixed number of turns"},
    {"import lab\nA = [[0, 0], [1, 0]]\nlab.perturb(A)", .expected = "!“perturb”"},
    {"import control\ndef plant(k):\n  A = [[0, 0], [k, 0]]\n  return control.ss(A, [[1], [0]], "
     "[], 0)",
     .expected = PAIR " u1>x1:1"},
    /* Models */
    {"step(ss([0 0; 1 0], [1; 0], [], 0), 10)", .expected = PAIR " u1>x1:1"},
    {"sys = ss([0 0; 1 0], ...\n [1; 0], [], 0, 0.1);", .expected = PAIR " u1>x1:1"},
    {"ss([0 0; 1 0], [1; 0], [], [])", .expected = PAIR " u1>x1:1"},
    {"P = ct.StateSpace(\n  [[0, 0], [1, 0]],\n  np.array([[1], [0]]),\n  C, 0\n)",
     .expected = PAIR " u1>x1:1"},
    {"F = [0 0; 1 0]; G = [1; 0]; Q = eye(2); p = ss(F, G, H, 0); q = ss(F - G*K, G, H, 0);",
     .expected = PAIR " u1>x1:1"},
    {"sys = ss(P*Q, [1; 0], [1 0], 0);", .expected = "!cannot compute “sys.A”"},
    {"sys = ss([0 0; 1 0], [1; 0], [], []); sys = c2d(sys, 1);", .expected = "!the function “c2d”"},
    {"sys =\n\n  a = \n      p  q r\n   p  0  0\n   q r  1e-09  0\n\n  b = \n    F\n   p  1\n   q "
     "r  0\n\nSample time: 1 seconds\n",
     .expected = "p q r | p>q r F>p:1"},
    {"A =\n x1 x2\nx1 0 0\nx2 1 0\nx3 0 1\n\n x3\nx1 0\nx2 0\nx3 0\n\nContinuous-time model.",
     .expected = CHAIN},
    {"A =\n x1 x2\nx1 0 0\nx2 1\n", .expected = "!a:4: This row does not fit"},
    /* E */
    {"n = 2; A = [0 0; 1 0]; E = eye(n);", .expected = PAIR},
    {"A = [0 0; 1 0]; E = diag([m 2]);", .expected = PAIR},
    {"A = [0 0; 1 0]; E = diag([m 0]);", .expected = "!“E” has a zero"},
    {"A = [0 0; 1 0];\nE = diag([1], 1);", .expected = "!a:2: “E” is not diagonal"},
    {"A = [0 0; 1 0]; E = eye(2); E(1, 2) = 1;", .expected = "!“E” is not diagonal"},
    {"A = [0 0; 1 0]; nu = 0.3; E = 2.1e5*10^6 / (1 + nu);", .expected = PAIR},
    {"A = [0 0; 1 0]; E = eig(A);", .expected = PAIR},
    {"A = [0 0; 1 0]; M = [1 1; 0 1]; E = 3; s = dss(A, [1; 0], [], 0, M);",
     .expected = "!“s.E” is not diagonal"},
    {"s = ss([0 0; 1 0], [1; 0], [], 0, 'e', [1 1; 0 1]);", .expected = "!“s.E” is not diagonal"},
    {"A = [0 0; 1 0]; E = zeros(1, 9); E(k) = x'*x;", .expected = PAIR},
    /* b and W */
    {"A = [0 0; 1 0]; b = np.array([1, 0]) / m", .expected = PAIR " u1>x1:1"},
    {"A = [0 0; 1 0]; B = [1; 0]; W = q*diag([1 2])^2;", .expected = PAIR " u1>x1:1"},
    {"A = [0 0; 1 0]; b = [1; 0];", .expected = PAIR " u1>x1:1"},
    {"a = [0 0; 1 0]; b = eye(2);", .expected = PAIR " u1>x1:1 u2>x2:1"},
    {"b = 0.1; A = [0 0; b 0];", .expected = PAIR},
    {"A = [0 0; 1 0]; B = [1; 0]; W = eye(2);", .expected = PAIR " u1>x1:1"},
    {"A = [0 0; 1 0]; B = [1; 0]; W = ctrb(A, B);", .expected = PAIR " u1>x1:1"},
    {"A = [0 0; 1 0]; B = [1; 0]; W = 2*B;", .expected = PAIR " u1>x1:2"},
    {"A = [0 0; 1 0]; B = [1; 0]; W = [2 0];", .expected = "!B’s shape"},
};

#define BANNER "%%MatrixMarket matrix "

static const Case market[] = {
    {BANNER "coordinate pattern general\n% c\n3 3 2\n2 1\n3 2\n", .expected = CHAIN},
    {BANNER "COORDINATE Real General\n2 2 2\n2 1 1e0\n1 2 0.0\n", .expected = PAIR},
    {BANNER "coordinate pattern general\n% c\n%3 3 2\n2 1\n3 2\n", .expected = CHAIN},
    {BANNER "coordinate real general\n% 9 9 3\n3 3 2\n2 1 1\n3 2 1\n", .expected = CHAIN},
    {BANNER "array real skew-symmetric\n2 2\n3\n", .expected = "x1 x2 | x1>x2 x2>x1"},
    {BANNER "coordinate real general\n2 2 2\n2 1 1\n", .expected = "!truncated"},
    {BANNER "coordinate real general\n2 2 1\n2 1 1\n1 1 1\n",
     .expected = "!a:4: The file has more"},
    {BANNER "coordinate real general\n2 2 1\n0 1 1\n", .expected = "!a:3: The entry (0, 1) lies"},
    {BANNER "coordinate real general\n9999999999999999999999 2 1\n",
     .expected = "!a:2: The system is past"},
    {BANNER "coordinate real general\n2 2 99999999999\n", .expected = "!20,000,000 arcs"},
    {BANNER "array real general\n2000000 2000000\n1\n", .expected = "!truncated"},
};

static char *
describe(const ReinsSystem *system)
{
  GString *text = g_string_new(NULL);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (reins_system_is_state(system, v))
      g_string_append_printf(text, "%s ", reins_system_name(system, v));
  g_string_append_c(text, '|');
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    g_string_append_printf(text, " %s>%s", reins_system_name(system, arc->tail),
                           reins_system_name(system, arc->head));
    if (reins_system_is_link(system, a))
      g_string_append_printf(text, ":%s", reins_number_exact(arc->cost).text);
  }
  return g_string_free(text, FALSE);
}

static char *
read_case(const Case *given)
{
  const char *texts[] = {given->a, given->b, given->costs}, *names[] = {"a", "b", "costs"};
  g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func((GDestroyNotify)reins_source_unref);
  g_autoptr(GError) error = NULL;
  ReinsImportOptions options = {0};
  for (ReinsPart part = 0; part < G_N_ELEMENTS(texts); part++) {
    if (!texts[part])
      continue;
    g_autoptr(GBytes) bytes = g_bytes_new_static(texts[part], strlen(texts[part]));
    options.sources[part] = reins_source_parse(names[part], bytes, NULL, &error);
    if (error)
      return g_strconcat("!", error->message, NULL);
    g_ptr_array_add(sources, (gpointer)options.sources[part]);
  }
  g_autoptr(ReinsImport) import = reins_import(&options, NULL);
  return import->system ? describe(import->system) : g_strconcat("!", import->error->message, NULL);
}

static void
test_case(gconstpointer data)
{
  const Case *given = data;
  g_autofree char *result = read_case(given);
  gboolean refused = *given->expected == '!' && *result == '!';
  if (refused ? !strstr(result, given->expected + 1) : !g_str_equal(result, given->expected))
    g_test_fail_printf("%s, not %s", result, given->expected);
}

static void
add_cases(const char *group, const Case *cases, gsize count)
{
  for (gsize i = 0; i < count; i++) {
    g_autofree char *path = g_strdup_printf("/text-formats/%s/%zu", group, i);
    g_test_add_data_func(path, cases + i, test_case);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cases("matrices", matrices, G_N_ELEMENTS(matrices));
  add_cases("inputs", inputs, G_N_ELEMENTS(inputs));
  add_cases("edge-lists", edge_lists, G_N_ELEMENTS(edge_lists));
  add_cases("first-rows", first_rows, G_N_ELEMENTS(first_rows));
  add_cases("other-lists", other_lists, G_N_ELEMENTS(other_lists));
  add_cases("no-systems", no_systems, G_N_ELEMENTS(no_systems));
  add_cases("literals", literals, G_N_ELEMENTS(literals));
  add_cases("matrix-market", market, G_N_ELEMENTS(market));
  return g_test_run();
}
