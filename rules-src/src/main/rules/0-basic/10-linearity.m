Needs["Primitiva`Internal`"]

(* constant: The integral of a constant is that constant times the variable.
   Example: a*Pi *)
Int[a_, x_Symbol] :=
  a*x /;
  FreeQ[a, x]

(* derivative-at-sight: The integrand is the derivative of a short function of its own parts, by the chain and product rules.
   Example: (3 + Cos[x])*Cos[1 + 3*x + Sin[x]]
   Example: Cos[x]^x*(Log[Cos[x]] - x*Tan[x])
   Example: Sin[x]^99*Sin[101*x]
   Example: (x + E + 1)*x^E*E^x *)
Int[u_, x_Symbol] :=
  With[{v = FromItsParts[u, WorthALongLookQ[u, x], x]}, v /; !FalseQ[v] && (LeafCount[v] < LeafCount[u] || BestAsAWholeQ[u, x])] /;
  LooksDifferentiatedQ[u, x] && (AskedForQ[u] || NestsFunctionsQ[u, x] && LastResortQ[u]) &&
    !PlainlyAlgebraicQ[u, x]

(* derivative-with-abs: The absolute value belongs to the derivative of an inverse function; undo the chain and product rules.
   Example: ArcSec[x]/x + Log[x]/(Abs[x]*Sqrt[x^2 - 1])
   Example: E^ArcSinh[Tan[x]]*Sin[ArcSinh[Tan[x]]]/Abs[Cos[x]] *)
Int[u_, x_Symbol] :=
  With[{v = FromItsPartsWithAbs[u, x]}, v /; !FalseQ[v]] /;
  HoldsAbsOrSignQ[u, x] && FewParametersQ[u] && LastResortQ[u]

(* derivative-on-one-branch: Where the listed terms have positive real parts, the integrand holds the true derivative of its inverse function.
   Example: (1 + 1/Sqrt[x^2 - 1])/(x + ArcCosh[x])
   Example: E^(x + ArcCosh[x^2/2])*(1 + 2*x/Sqrt[x^4 - 4])
   Example: (1 + Sech[x])/(x + ArcSin[Tanh[x]])
   Example: (1 - Sech[x])/(x + ArcCos[Tanh[x]]) *)
Int[u_, x_Symbol] :=
  With[{spellings = Join @@ Map[BranchSpellings[#, u, x] &, CallsOf[u, {ArcCosh, ArcSin, ArcCos}, x]]},
    With[{v = u /. Map[First[#] &, spellings], t = UnusedSymbol[u]},
      OnBranch[Int[v, x], Union[Map[Last[#] &, spellings]]] /;
      !IntegrableInsteadQ[u /. x -> t, t] && IntegrableInsteadQ[v, x]] /;
    spellings =!= {}] /;
  HoldsInverseQ[u, x] && MayStateBranchQ[u]

(* Pairs {part of u -> its other spelling, z}, which are equal where z has a positive real part. That holds wherever the
   inverse function is real. If the root is only a factor of u, its sign can leave the integral, and no branch is needed. *)
BranchSpellings[ArcCosh[z_], u_, x_] :=
  Join @@ Map[SlopeSpellings[#, z, x] &, RootsIn[u]] /;
  AnyTrue[RootsIn[Map[PowerBase[#] &, FactorsOf[u]]], SlopeSpellings[#, z, x] =!= {} &]

BranchSpellings[ArcSin[Tanh[z_]], u_, x_] := {{ArcSin[Tanh[z]] -> ArcTan[Sinh[z]], Cosh[z]}}

BranchSpellings[ArcCos[Tanh[z_]], u_, x_] := {{ArcCos[Tanh[z]] -> Pi/2 - ArcTan[Sinh[z]], Cosh[z]}}

BranchSpellings[_, u_, x_] := {}

SlopeSpellings[w_^p_, z_, x_] :=
  With[{c = SteadyRatio[w, z^2 - 1, x]}, {{w^p -> c^p*(Sqrt[z - 1]*Sqrt[z + 1])^(2*p), z}} /; GtQ[c, 0]] /;
  HalfIntegerQ[p] && !FreeQ[w, x]

SlopeSpellings[_, z_, x_] := {}

(* The families do nearly all short products and all functions of plain waves, but would multiply out a large power. *)
WorthALongLookQ[u_, x_] :=
  HoldsLargeWavePowerQ[u] || NestsFunctionsQ[u, x] ||
    (HasSumFactorQ[u, x] || LeafCount[u] >= 20) && !TrigOfLinearOnlyQ[u, x]

(* The algebraic families give short answers quickly, but for long sums, and long products with roots or large powers. *)
PlainlyAlgebraicQ[u_, x_] :=
  AlgebraicQ[u, x] && If[SumQ[u], LeafCount[u] < 22, LeafCount[u] < 45 || RationalFunctionQ[u, x] && ExpansionSize[u, x] <= 30]

(* sum-as-a-whole: Several terms have no integral of their own, so seek one for their sum by the Risch-Norman method.
   Example: x^(a*x) + x^(a*x)*Log[x]
   Example: E^Sin[a*x] + a*x*E^Sin[a*x]*Cos[a*x] *)
Int[u_Plus, x_Symbol] :=
  With[{hard = Select[u, !IntegrableQ[NonfreeFactors[#, x], x] &]},
    With[{v = AsAWhole[u, x]}, v /; !FalseQ[v]] /; SumQ[hard]] /;
  !AlgebraicQ[u, x] && LastResortQ[u]

AsAWhole[u_, x_] :=
  With[{v = UndeterminedAntiderivative[u, x]}, If[FalseQ[v] && SampledQ[u, x], FromItsParts[u, x], v]]

(* sum-of-cancelling-terms: The hypergeometric functions or root sums that several terms would bring may cancel, so seek an integral for their sum.
   Example: m*x^(m - 1)*(1 + x)^n + n*x^m*(1 + x)^(n - 1) *)
Int[u_Plus, x_Symbol] :=
  With[{v = AsAWhole[u, x]}, v /; !FalseQ[v]] /;
  AskedForQ[u] && LeafCount[u] <= 120 &&
    Length[Select[TermList[u], IntegrableQ[#, x] && HoldsSeriesOrRootSumQ[IntHide[#, x]] &]] > 1

HoldsSeriesOrRootSumQ[v_] := !FreeQ[v, Hypergeometric2F1] || !FreeQ[v, RootSum]

(* sum: Integrate term by term.
   Example: 1 + x + x^2 *)
Int[u_Plus, x_Symbol] :=
  Map[Int[#, x] &, u]

(* constant-factor: Move the constant factor out of the integral.
   Example: 3*a*x^2 *)
Int[u_Times, x_Symbol] :=
  With[{a = FreeFactors[u, x]},
    a*Int[NonfreeFactors[u, x], x] /; a =!= 1]
