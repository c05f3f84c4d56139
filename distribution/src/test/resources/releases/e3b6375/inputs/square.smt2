(declare-const a Real)
(assert (exists ((x Real)) (= (* x x) a)))
