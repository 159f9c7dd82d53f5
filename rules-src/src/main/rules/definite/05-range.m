Needs["Primitiva`Internal`"]

(* empty-range: An integral between equal bounds is zero.
   Example: Int[E^x^3, {x, a, a}] *)
Int[u_, {x_, a_, a_}] :=
  0

(* reversed-range: Exchanging the bounds changes the sign.
   Example: Int[1/(1 + x^2), {x, Infinity, 0}]
   Example: Int[x^2, {x, 2, 1}] *)
Int[u_, {x_, a_, b_}] :=
  -Int[u, {x, b, a}] /;
  ProvablyQ[a > b]

(* definite-constant-factor: Take the constant factor out.
   Example: Int[c*x^2, {x, 0, 1}] *)
Int[u_Times, {x_, a_, b_}] :=
  With[{c = Select[u, FreeQ[#, x] &]},
    c*Int[u/c, {x, a, b}] /;
    c =!= 1]

(* definite-reciprocal-function: A reciprocal of a secant or cosecant has none of its poles.
   Example: Int[E^(-a*x)/Csc[b*x], {x, 0, 2}]
   Example: Int[E^(-3*x)/Sech[x]^2, {x, 0, Infinity}] *)
Int[u_.*F_[v_]^n_Integer, {x_, a_, b_}] :=
  Int[u*Switch[F, Csc, Sin[v], Sec, Cos[v], Csch, Sinh[v], Sech, Cosh[v]]^(-n), {x, a, b}] /;
  n < 0 && MemberQ[{Csc, Sec, Csch, Sech}, F]
