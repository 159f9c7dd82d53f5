(* reciprocal-of-linear: The reciprocal of a linear form integrates to its logarithm over the slope.
   Example: 1/x
   Example: 1/(a + b*x) *)
Int[1/(a_. + b_.*x_), x_Symbol] :=
  Log[a + b*x]/b /;
  FreeQ[{a, b}, x] && NeQ[b, 0]

(* power-of-linear: Raise the exponent by one, and divide by the new exponent and the slope.
   Example: x
   Example: (a + b*x)^m
   Example: Sqrt[2 - 3*x] *)
Int[(a_. + b_.*x_)^m_., x_Symbol] :=
  (a + b*x)^(m + 1)/(b*(m + 1)) /;
  FreeQ[{a, b, m}, x] && NeQ[m, -1] && NeQ[b, 0]
