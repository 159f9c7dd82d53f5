Needs["Primitiva`Internal`"]

(* table: This is a standard integral.
   Example: a
   Example: 3*x^n
   Example: 1/(2 + 3*x)
   Example: 5^(2*x)
   Example: Sin[2*x]
   Example: Cos[x]
   Example: Tan[x]
   Example: Cot[x]
   Example: Sec[x]
   Example: Csc[3*x]
   Example: Sec[x]^2
   Example: Csc[x]^2
   Example: Sec[x]*Tan[x]
   Example: Csc[x]*Cot[x]
   Example: Sinh[x]
   Example: Cosh[x]
   Example: Tanh[x]
   Example: Coth[x]
   Example: Sech[x]
   Example: Csch[x]
   Example: Sech[x]^2
   Example: Csch[x]^2
   Example: Sech[x]*Tanh[x]
   Example: Csch[x]*Coth[x]
   Example: 1/(4 + x^2)
   Example: 1/(x^2 - 3)
   Example: 1/(3 - x^2)
   Example: 1/(-2 - x^2)
   Example: 1/Sqrt[4 - x^2]
   Example: 1/Sqrt[x^2 + 2]
   Example: 1/Sqrt[x^2 - 4] *)
Int[f_, x_Symbol] :=
  With[{{v, z, prose} = Quoted[f, x]},
    Explained["table",
      If[z === x, prose, Join[prose, {" Here ", z, " takes the place of ", x},
        If[Coefficient[z, x] === 1, {"."}, {", so divide by ", Coefficient[z, x], "."}]]],
      v] /;
    z === x || !QuestionQ[f]] /;
  LeafCount[f] <= 16

(* The list {antiderivative, z, prose} for a multiple of a standard form in the linear z; or False. *)
Quoted[f_, x_] :=
  With[{{v, z, prose} = Standard[NonfreeFactors[f, x], x]},
    {FreeFactors[f, x]*v/Coefficient[z, x], z, prose} /; FreeQ[v, Abs] || OnRealLineQ[x] && RealValuedQ[z]]
Quoted[_, _] := False

(* The same list, with an antiderivative in z. Two logarithms are quoted on the way, but derived if they are the
   question itself and a method leads to them. *)
Standard[1, x_] :=
  {x, x, {"The integral of a constant is that constant times ", x, "."}}
Standard[1/z_, x_] :=
  {Log[Abs[z]], z, Citing[1/x, Log[Abs[x]], 1, z === x]} /;
  LinearQ[z, x]
Standard[z_^n_., x_] :=
  {z^(n + 1)/(n + 1), z, {"Use the power rule, ", {"Int"*x^"n", x^("n" + 1)/("n" + 1)}, ", with ", {"n", n}, "."}} /;
  FreeQ[n, x] && LinearQ[z, x] && NeQ[n, -1] && (n =!= 1 || z === x)
Standard[c_^z_, x_] :=
  {c^z/Log[c], z, Citing[c^x, c^x/Log[c], 1, z === x]} /;
  FreeQ[c, x] && LinearQ[z, x]
Standard[f_, x_] :=
  With[{{w, m, n, z, sign} = SineCosinePowers[f, x]},
    With[{v = WaveIntegral[m, n, z, sign]},
      {v, z, Citing[f /. z -> x, WaveIntegral[m, n, x, sign], 1, z === x]} /;
      !FalseQ[v]] /;
    w === 1 && (WithoutWaveQuotients[f, x] === f || PowerQ[f] && m*n == 0 && m + n < 0)]
Standard[1/(k_ + s_.*x_^2), x_] :=
  With[{a = RealRoot[s*k]},
    {s*ArcTan[x/a]/a, x, Citing[1/(x^2 + "a"^2), ArcTan[x/"a"]/"a", a, a === 1]} /; !FalseQ[a]] /;
  FreeQ[k, x] && (s === 1 || s === -1)
Standard[1/(k_ + s_.*x_^2), x_] :=
  With[{a = RealRoot[-s*k]},
    {s*Log[Abs[(x - a)/(x + a)]]/(2*a), x,
      Citing[1/(x^2 - "a"^2), Log[Abs[(x - "a")/(x + "a")]]/(2*"a"), a, False]} /;
    !FalseQ[a] && (!QuestionQ[k] || RootsIn[a] =!= {})] /;
  FreeQ[k, x] && (s === 1 || s === -1)
Standard[1/Sqrt[k_ - x_^2], x_] :=
  With[{a = PositiveRoot[k]},
    {ArcSin[x/a], x, Citing[1/Sqrt["a"^2 - x^2], ArcSin[x/"a"], a, a === 1]} /; !FalseQ[a]] /;
  FreeQ[k, x]
Standard[1/Sqrt[k_ + x_^2], x_] :=
  {Log[Abs[x + Sqrt[k + x^2]]], x, Citing[1/Sqrt[x^2 + "a"], Log[Abs[x + Sqrt[x^2 + "a"]]], k, False]} /;
  FreeQ[k, x] && RealValuedQ[k] && !QuestionQ[k]
Standard[_, _] := False

(* The words for a standard form, in which "a" has the given value. One that is met just as it stands needs none. *)
Citing[f_, v_, a_, plain_] :=
  Which[
    plain, {"This is a standard integral."},
    FreeQ[f, "a"], {"Use ", {"Int"*f, v}, "."},
    True, {"Use ", {"Int"*f, v}, " with ", {"a", a}, "."}]

(* The integral of Sin[z]^m*Cos[z]^n in z, or of its hyperbolic twin if the sign is 1. *)
WaveIntegral[m_, n_, z_, sign_] :=
  With[{{sin, cos, tan, cot, sec, csc} = SixWaves[z, sign]},
    Switch[{m, n},
      {1, 0}, sign*cos,
      {0, 1}, sin,
      {1, -1}, sign*Log[Abs[cos]],
      {-1, 1}, Log[Abs[sin]],
      {0, -1}, If[sign == 1, ArcTan[sin], Log[Abs[sec + tan]]],
      {-1, 0}, Log[Abs[csc - cot]],
      {0, -2}, tan,
      {-2, 0}, -cot,
      {1, -2}, -sign*sec,
      {-2, 1}, -csc,
      _, False]]

(* term-by-term: Integrate term by term.
   Example: 1 + 2*x + Sin[x]
   Example: 3*(1/x + x*E^x)
   Example: x*E^x - 2*Log[x] *)
Int[c_.*f_Plus, x_Symbol] :=
  With[{standard = Select[TermList[f], ListQ[Quoted[c*#, x]] &]},
    Explained["linearity",
      Which[
        standard === {}, {"Integrate term by term."},
        Length[standard] < Length[f], {"Integrate term by term, and do the standard integrals at once."},
        True, {"Integrate term by term. Each term is a standard integral."}],
      Sum[If[MemberQ[standard, term], First[Quoted[c*term, x]], Pulled[c*term, x]], {term, TermList[f]}]]] /;
  FreeQ[c, x] && !FreeQ[f, x]

(* constant-factor: Move the constant factor out of the integral.
   Example: 3*x*E^x *)
Int[f_, x_Symbol] :=
  Explained["linearity", {"Move the constant factor out of the integral."}, Pulled[f, x]] /;
  FreeFactors[f, x] =!= 1

(* The integral, with its constant factor outside. *)
Pulled[f_, x_] := With[{{c, g} = ConstantApart[f, x]}, c*Int[g, x]]

(* A step that rewrites the integrand as g. *)
Rewritten[prose_, g_, x_] := Explained["rewrite", prose, Pulled[g, x]]
