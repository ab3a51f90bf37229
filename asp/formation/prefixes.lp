% Which prefix of a verb may stand before another, and how a prefix is spelt. A listed word is never judged.

spelt("в", ("в"; "во"; "въ")).
spelt("вз", ("вз"; "вс"; "взо"; "взъ")).
spelt("воз", ("воз"; "вос")).
spelt("из", ("из"; "ис"; "изо"; "изъ")).
spelt("над", ("над"; "надо"; "надъ")).
spelt("о", ("о"; "об"; "обо"; "объ")).
spelt("от", ("от"; "ото"; "отъ")).
spelt("под", ("под"; "подо"; "подъ")).
spelt("пред", ("пред"; "предъ")).
spelt("раз", ("раз"; "рас"; "разо"; "разъ")).
spelt("с", ("с"; "съ")).
spelt(Prefix, Prefix) :- Prefix = ("вы"; "до"; "за"; "на"; "недо"; "пере"; "по"; "пре"; "при"; "про"; "со"; "у").

outer(Prefix) :- stacks(Prefix, _).
perfective :- base("A", "PER").

%% PX05 (ours): A prefix of direction stands next to the root, never before another prefix.
%% accepts: понавыдумывать
%% rejects: вывбежал
violates("PX05", next_to_root) :- outer("в"; "вз"; "вы"; "над"; "о"; "с"; "у").

%% PX06 (ours): за-, из-, на-, от-, про- and раз- go before another prefix only in an imperfective verb.
%% accepts: нарассказывать
%% rejects: нарассказать
violates("PX06", on_perfective) :- outer("за"; "из"; "на"; "от"; "про"; "раз"), perfective.

%% PX07 (ours): по- stands outside под- and при-, not inside them.
%% accepts: попридумать
%% rejects: приподумать
violates("PX07", wrong_order) :- stacks(("под"; "при"), "по").

%% PX08 (ours): A prefix that means again, enough, together or beforehand goes freely before another.
%% accepts: перезаказать
%% misses: привыучить
builds("PX08") :- outer("до"; "недо"; "пере"; "по"; "пред"; "со").
builds("PX08") :- outer("за"; "на"), not perfective.

%% PX09 (ours): под- and при- mean "a little" before за-, на-, от- and у- in a perfective verb.
%% accepts: подзасохнуть
%% misses: привыучить
builds("PX09") :- stacks(("под"; "при"), ("за"; "на"; "от"; "у")), perfective.

% misjoins(Rule, Prefix, Letter, Right): this prefix and the letter after it are spelt in another way.
misjoined(Rule) :- misjoins(Rule, Prefix, Letter, _), clipped(Prefix), head("begins", Letter).

%% PX10 (ours): A prefix in з has с before a voiceless consonant, and only there.
%% accepts: разрешите
%% rejects: расрешите
violates("PX10", joint_voicing) :- misjoined("PX10").
voicing("без", "бес"; "вз", "вс"; "воз", "вос"; "из", "ис"; "низ", "нис"; "раз", "рас").
misjoins("PX10", Voiced, Letter, (Voiceless, Letter)) :- voicing(Voiced, Voiceless), voiceless(Letter).
misjoins("PX10", Voiceless, Letter, (Voiced, Letter)) :- voicing(Voiced, Voiceless), voiced(Letter).
misjoins("PX10", Voiceless, Letter, (Voiced, Letter)) :- voicing(Voiced, Voiceless), Letter = ("а"; "о"; "у").

%% PX11 (ours): After a native prefix that ends in a consonant, и becomes ы, and е, ю and я take ъ.
%% accepts: разыграть
%% rejects: разиграть
violates("PX11", joint_vowel) :- misjoined("PX11"), head("begins", "и").
violates("PX11", joint_sign) :- misjoined("PX11"), not head("begins", "и").
closed("без"; "из"; "над"; "об"; "от"; "под"; "пред"; "раз"; "с").
misjoins("PX11", Prefix, "и", (Prefix, "ы")) :- closed(Prefix).
misjoins("PX11", Prefix, Letter, (Prefix, "ъ", Letter)) :- closed(Prefix), Letter = ("е"; "ю"; "я").
