% What the driver tells the levels above the word about a reading. docs/rules.md explains each.

#defined upos/1. #defined feat/2. #defined atef/2. #defined word/1. #defined lemma/1. #defined unit/1.
#defined source/1. #defined written/1. #defined could/1. #defined frequency/1. #defined governs/1.
#defined in_expression/2. #defined expression_governs/1. #defined is/1. #defined recall/1. #defined on/1.
