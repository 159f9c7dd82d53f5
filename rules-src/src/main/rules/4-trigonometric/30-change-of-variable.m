(* A function of the circular or hyperbolic functions of one angle is, up to a piecewise constant, an algebraic function
   of one of them. Its radicals, the weight, decide how it is reduced. See docs/internals/trigonometric.md. *)

Needs["Primitiva`Internal`"]

(* trig-variable: Take one of the functions as the variable, and reduce the algebraic integral that results.
   Example: Sin[x]^2*Cos[x]^3
   Example: Tanh[a + b*x]^4
   Example: Sin[x]^2/(a + b*Sin[x])^2
   Example: Sec[x]^2*Sqrt[a + a*Cos[x]]
   Example: Sqrt[Sin[x]]/Sqrt[Cos[x]]
   Example: (a + b*Sec[x])^(3/2)
   Example: Sqrt[Sin[x]]*Sqrt[Cos[x]]
   Example: Cosh[x]^2*Sqrt[a + b*Sinh[x]^2]
   Example: (a + b*Sin[x])^(3/2)*Sqrt[c + d*Sin[x]] *)
Int[u_, x_Symbol] :=
  With[{result = InTrigVariable[u, SimplestForm[u, TrigForms[u, x], x], x]},
    result /; result =!= False] /;
  HoldsTrigQ[u, x] && ListQ[TrigFunctions[u, x]]

(* The integral of u by the reduction that suits its form; False if that leads no further. *)
InTrigVariable[u_, form:{t_, w_, branching_}, x_Symbol] :=
  With[{{done, k, rest} = TrigLogReduction[u, t, x]},
    done + If[rest === 0, 0, k*Subst[Int[rest, x], x, t]]] /;
  RationalFormQ[form]

InTrigVariable[u_, {t_, w_, branching_}, x_Symbol] :=
  With[{basis = TrigBasis[w, t, x]},
    OverTrigBasis[TrigReduction[u, t, basis, x], x] /; ListQ[basis]]

InTrigVariable[u_, form:{t_, w_, branching_}, x_Symbol] :=
  With[{{done, parts, z} = TrigRootReduction[u, t, ComplexPolesQ[u, w, x], x]},
    done + Total[Map[Function[{{k, rest}}, k*Subst[Int[rest, x], x, z]], parts]]] /;
  ElementaryFormQ[form]

InTrigVariable[u_, form_, x_Symbol] :=
  False

OverTrigBasis[{done_, parts_}, x_Symbol] :=
  done + Total[Map[Function[{{k, base}}, k*Int[base, x]], parts]]

(* The integrand is a base integrand already. *)
OverTrigBasis[none_, x_Symbol] :=
  False

(* A pole at 1 + t^2 gives the shortest answer when split over I. The real form is kept where it is short too. *)
ComplexPolesQ[u_, w_, x_Symbol] :=
  PowerBase[w] =!= x &&
    !(MatchQ[w, Sqrt[a_ + b_.*x] /; RationalQ[a, b]] && Length[Select[FactorsOf[u], FractionQ[PowerExponent[#]] &]] == 1)

(* The base integrands for the weight w in the variable t. An empty list keeps the integrand's own radicals. *)
BeginTwins[WavePhases]
TrigBasis[Sqrt[1 + s_.*x_^2], $Wave[v_], x_Symbol] :=
  {1} /;
  EqQ[s*$Crest^2, -1]

TrigBasis[Sqrt[a_. + b_.*x_]*Sqrt[1 + s_.*x_^2], $Wave[v_], x_Symbol] :=
  {1/Sqrt[a + b*$Wave[v]], Sqrt[a + b*$Wave[v]]} /;
  FreeQ[{a, b}, x] && EqQ[s*$Crest^2, -1]

TrigBasis[Sqrt[a_ + b_.*x_]*Sqrt[c_ + d_.*x_]*Sqrt[1 + s_.*x_^2], $Wave[v_], x_Symbol] :=
  With[{p = a + b*$Wave[v], q = c + d*$Wave[v]},
    {1/(Sqrt[p]*Sqrt[q]), Sqrt[q]/Sqrt[p], ($Crest + $Wave[v])/(Sqrt[p]*q^(3/2))}] /;
  FreeQ[{a, b, c, d}, x] && EqQ[s*$Crest^2, -1]

TrigBasis[Sqrt[a_ + b_.*x_^2]*Sqrt[1 + s_.*x_^2], $Wave[v_], x_Symbol] :=
  With[{root = Sqrt[a + b*$Wave[v]^2]},
    {1/root, If[$Wave === Sinh, Sech[v]^2*root, root]}] /;
  FreeQ[{a, b}, x] && EqQ[s*$Crest^2, -1]
EndTwins[]

BeginTwins[Secants]
TrigBasis[Sqrt[1 + s_.*x_^2], $Recip[v_], x_Symbol] :=
  {$Recip[v]} /;
  EqQ[s*$Edge^2, -1]

TrigBasis[Sqrt[a_ + b_.*x_]*Sqrt[1 + s_.*x_^2], $Recip[v_], x_Symbol] :=
  With[{t = $Recip[v]},
    {t/Sqrt[a + b*t], t*($Edge + t)/Sqrt[a + b*t]}] /;
  FreeQ[{a, b}, x] && EqQ[s*$Edge^2, -1]
EndTwins[]

BeginTwins[TrigFamilies]
TrigBasis[Sqrt[1 - $Sign*x_^2], $Tan[v_], x_Symbol] :=
  {$Sec[v]}

TrigBasis[Sqrt[1 - $Sign*x_^2], $Cot[v_], x_Symbol] :=
  {$Csc[v]}

TrigBasis[Sqrt[x_]*Sqrt[1 - $Sign*x_^2], ($Tan | $Cot)[v_], x_Symbol] :=
  {1/Sqrt[$Sin[Dist[2, v]]], Sqrt[$Sin[Dist[2, v]]]}
EndTwins[]

(* The root of a quadratic; and roots of the companion, which are simpler in another variable once the rest is gone. *)
TrigBasis[Sqrt[q_], t_, x_Symbol] :=
  {} /;
  QuadraticQ[q, x]

TrigBasis[w_.*(1 + s_.*x_^2)^p_, t_, x_Symbol] :=
  {} /;
  EqQ[s^2, 1] && (EqQ[p, 1/4] || EqQ[p, 3/4]) && (w === 1 || w === Sqrt[x])
