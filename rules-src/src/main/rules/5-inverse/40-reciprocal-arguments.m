(* $Arc[z] is $Plain[1/z]. *)
TwinTable[InverseReciprocals, {$Arc, $Plain},
  "arcsec" -> {ArcSec, ArcCos},
  "arccsc" -> {ArcCsc, ArcSin},
  "arcsech" -> {ArcSech, ArcCosh},
  "arccsch" -> {ArcCsch, ArcSinh}]

BeginTwins[InverseReciprocals]

(* reciprocal-arc: Take the reciprocal of the argument as the variable, which turns $Arc into $Plain.
   Example: x*(a + b*$Arc[c*x])^2
   Example: 1/(x^2*$Arc[x]) *)
Int[u_.*(a_. + b_.*$Arc[c_.*x_])^n_., x_Symbol] :=
  -Subst[Int[Together[(u /. x -> 1/(c*x))/x^2]*(a + b*$Plain[x])^n, x], x, 1/(c*x)]/c /;
  FreeQ[{a, b, c, n}, x] && RationalFunctionQ[u, x]

(* reciprocal-arc-of-reciprocal: $Arc of a reciprocal is $Plain.
   Example: x*$Arc[a/x] *)
Int[u_.*(a_. + b_.*$Arc[c_./z_])^n_., x_Symbol] :=
  Int[u*(a + b*$Plain[z/c])^n, x] /;
  FreeQ[{a, b, c, n}, x] && !FreeQ[z, x]

(* plain-arc-of-reciprocal: $Plain of the reciprocal of a linear form is $Arc of that form.
   Example: $Plain[c/(a + b*x)]^2 *)
Int[u_.*(a_. + b_.*$Plain[c_./z_])^n_., x_Symbol] :=
  Int[u*(a + b*$Arc[Collect[z/c, x]])^n, x] /;
  FreeQ[{a, b, c, n}, x] && LinearQ[z, x] && RationalFunctionQ[u, x]

EndTwins[]

BeginTwins[InverseReciprocals, {"arcsec", "arccsc"}]

(* exponential-of-reciprocal-arc: Take the reciprocal of the argument as the variable, which turns $Arc into $Plain.
   Example: E^$Arc[a*x]/x^2 *)
Int[u_.*F_^(k_.*$Arc[c_.*x_]), x_Symbol] :=
  -Subst[Int[Together[(u /. x -> 1/(c*x))/x^2]*F^(k*$Plain[x]), x], x, 1/(c*x)]/c /;
  FreeQ[{F, c, k}, x] && RationalFunctionQ[u, x]

EndTwins[]
