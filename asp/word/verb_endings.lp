% Endings and suffixes of verbs, and the changes of the base that they call for (the paper's 4.1 to 4.6).

slot(suffix) :- base("DE", "verb"), suffixed.
slot(ending) :- base("DE", "verb"), not suffixed.
verb_before(Text) :- base("DE", "verb"), before(Text).
takes(Rule, Slot) :- takes_next(Rule), slot(Slot).

% The forms of the past stem that need a vowel before them.
past :- part("PSM"; "PST"), not before("").
infinitive(Ending) :- part("IFF"), before(Ending).
v_form :- verb_before("в"; "вши"; "вш").
after_vowel :- infinitive("ть").
after_vowel :- v_form.
after_vowel :- verb_before("т").
after_vowel :- past, not base("NM", "1").
vowel_base :- base("DC", ("6"; "7")).
enn_form :- verb_before("енн"; "ен"; "ени").
e_present :- verb_before("ешь"; "ет"; "ем"; "ете"; "емте").
first_person :- part("P1S"), base("PR", "2").

% A stem is hushing by its own last letter or by palatalisation.
hushing_stem :- base("DC", "4").
hushing_stem :- change(_, New), hushing(New).
base("HU", "1") :- format("DE", "verb"), hushing_stem.
base("HU", "0") :- format("DE", "verb"), not hushing_stem.

with_l("б", "бл"; "в", "вл"; "м", "мл"; "п", "пл"; "ф", "фл").
series_one(Old, New) :- with_l(Old, New), not ends("ртв").
series_one("ртв", "рщвл") :- ends("ртв").
sibilant("с", "ш"; "з", "ж").
sibilant("т", "щ") :- not ends("ст").
series_two("д", "ж").
series_two("ст", "щ") :- ends("ст").
series_two("т", "ч") :- not ends("ст").

% -ова- and -ева- give -у- or -ю- in the present.
hard_eva("жева", "жу"; "чева", "чу"; "шева", "шу"; "щева", "щу"; "цева", "цу").
tail(Old) :- hard_eva(Old, _).
drops_va :- base("PR", "1"), not base("VA", "1").
ova("ова", "у") :- drops_va, ends("ова").
ova(Old, New) :- drops_va, hard_eva(Old, New).
ova("ева", "ю") :- drops_va, ends("ева"), not ends(Old) : hard_eva(Old, _).
present_proper :- part("P1S"; "PRS"; "P3P"; "PRA"; "IM1").

%% YR01 (paper): Verbs in -нуть take у before the endings of the past stem.
%% accepts: стукнуть
%% misses: стукнет
nu_base :- base("PS", "2").
nu_base :- base("NM", "1").
takes_next("YR01") :- after_vowel, nu_base.
calls_for("YR01", "", "у") :- after_vowel, nu_base.

%% YR02 (paper): Verbs in -ить take и before the endings of the past stem.
%% accepts: красить
%% misses: красит
takes_next("YR02") :- after_vowel, base("PS", "3").
calls_for("YR02", "", "и") :- after_vowel, base("PS", "3").

%% YR03 (paper): A base in a vowel takes the endings of the past stem as it is.
%% accepts: делать
%% misses: делаю
takes_next("YR03") :- after_vowel, vowel_base, not base("PS", "3").

%% YR04 (paper): A base in а, я or е takes -нн- and -ние.
%% accepts: сказанный
%% misses: взятый
takes_next("YR04") :- verb_before("нн"; "н"; "ни"), ends("а"; "я"; "е").

%% YR11 (paper): A labial takes л before -ю in the first person.
%% accepts: терплю
%% rejects: любю
calls_for("YR11", Old, New) :- first_person, base("PZ", "1a"), series_one(Old, New).

%% YR12 (paper): Before -енн- and -ение a labial takes л, and с, з, т, д give ш, ж, щ, жд.
%% accepts: погружённый
%% rejects: погрузенный
calls_for("YR12", Old, New) :- enn_form, base("PZ", "1b"), series_one(Old, New).
calls_for("YR12", Old, New) :- enn_form, base("PZ", "1b"), sibilant(Old, New).
calls_for("YR12", "д", "жд") :- enn_form, base("PZ", "1b"), not ends("зд").
calls_for("YR12", "зд", "жд") :- enn_form, base("PZ", "1b"), ends("зд").

%% YR13 (paper): In the first person с, з, т give ш, ж, щ.
%% accepts: крашу
%% rejects: красю
calls_for("YR13", Old, New) :- first_person, base("PZ", "1a"), sibilant(Old, New).

%% YR14 (paper): In the first person т, ст, д give ч, щ, ж.
%% accepts: верчу
%% rejects: ходю
calls_for("YR14", Old, New) :- first_person, base("PZ", "2a"), series_two(Old, New).

%% YR15 (paper): Before -енн- and -ение т, ст, д give ч, щ, ж.
%% accepts: отмеченный
%% rejects: отметенный = отметить
calls_for("YR15", Old, New) :- enn_form, base("PZ", "2b"), series_two(Old, New).

%% YR21 (paper): In the present -ова- and -ева- give -у- or -ю-, and давать loses -ва-.
%% accepts: образует
%% rejects: рисоваешь
calls_for("YR21", Old, New) :- present_proper, ova(Old, New).
calls_for("YR21", "ава", "а") :- present_proper, drops_va, ends("ава").

%% YR22 (paper): Before -емый, -ова- and -ева- give -у- or -ю-.
%% accepts: используемый
%% rejects: использоваемый
calls_for("YR22", Old, New) :- part("PRP"), ova(Old, New).

%% YR23 (paper): Before -й and -я, -ова- and -ева- give -у- or -ю-; before -й, ь gives е.
%% accepts: рисуй
%% rejects: рисовай
calls_for("YR23", Old, New) :- part("IMP"; "GPR"; "GPF"), ova(Old, New).
calls_for("YR23", "ь", "е") :- verb_before("й"; "йте").

%% YR31 (paper): Takes the present endings in и.
%% accepts: говоришь
%% misses: несёшь
takes_next("YR31") :- verb_before("ишь"; "ит"; "им"; "ите"; "имте"), not part("IMP"), not base("PR", "3").

%% YR32 (paper): Takes -ат, -ащ- and the gerund in -а.
%% accepts: держат
%% misses: говорят
takes_next("YR32") :- verb_before("ат"; "ащ"; "а").

%% YR33 (paper): Takes -ят and -ящ-.
%% accepts: говорят
%% misses: держат
takes_next("YR33") :- verb_before("ят"; "ящ"), not base("PR", "3").

%% YR34 (paper): Takes the gerund in -я.
%% accepts: говоря
%% misses: держа
takes_next("YR34") :- verb_before("я").

%% YR35 (paper): Takes -у, -ут and -ущ-.
%% accepts: несут
%% misses: работают
takes_next("YR35") :- verb_before("у"; "ут"; "ущ"), not base("PR", "3").

%% YR36 (paper): Takes -ю, -ют and -ющ-.
%% accepts: работают
%% misses: несут
takes_next("YR36") :- verb_before("ю"; "ют"; "ющ").

%% YR37 (paper): Takes the imperative in -ь.
%% accepts: ставь
%% misses: говори
takes_next("YR37") :- part("IMP"), verb_before("ь"; "ьте").

%% YR38 (paper): Takes the imperative in -и.
%% accepts: говори
%% misses: ставь
takes_next("YR38") :- part("IMP"), verb_before("и"; "ите").

%% YR39 (paper): Takes the imperative in -й.
%% accepts: работайте
%% misses: ставьте
takes_next("YR39") :- verb_before("й"; "йте").

%% YR41 (paper): Takes -ть after з and -ти after a consonant, as in грести, расти and идти.
%% accepts: грести
%% misses: делать
takes_next("YR41") :- infinitive("ть"), ends("з"), not base("PS", "3").
takes_next("YR41") :- infinitive("ти"), ends("с"; "з"; "б"; "шед").
calls_for("YR41", "рос", "рас") :- infinitive("ти"), ends("рос").
calls_for("YR41", "б", "с") :- infinitive("ти").
calls_for("YR41", "шед", "ид") :- infinitive("ти"), ends("шед"), not base("IF", "JTI").
calls_for("YR41", "шед", "й") :- infinitive("ти"), ends("шед"), base("IF", "JTI").

%% YR42 (paper): The infinitive in -сть has с before -ть.
%% accepts: сесть
%% rejects: сеть = сесть
calls_for("YR42", "", "с") :- infinitive("ть"), base("IF", "STQ").
takes_next("YR42") :- infinitive("ть"), ends("чет"), base("PS", "1").
calls_for("YR42", "чет", "чес") :- infinitive("ть"), ends("чет"), base("PS", "1").

%% YR43 (paper): The infinitive in -сти has с before -ти.
%% accepts: вести = вести
%% misses: нести
takes_next("YR43") :- infinitive("ти"), base("IF", "STI").
calls_for("YR43", "", "с") :- infinitive("ти"), base("IF", "STI").

%% YR44 (paper): шед and чет lose their last consonant before -л.
%% accepts: шёл
%% misses: шла
before_l("шед", "ше"; "чет", "че").
takes_next("YR44") :- verb_before("л"), base("PS", "1"), before_l(Old, _), ends(Old).
calls_for("YR44", Old, New) :- verb_before("л"), base("PS", "1"), before_l(Old, New).

%% YR45 (paper): Takes -ла, -ло and -ли after a consonant; шед and чет lose their vowel too.
%% accepts: шла
%% misses: делала
before_la("шед", "ш"; "чет", "ч").
takes_next("YR45") :- part("PST"), base("PS", "4").
takes_next("YR45") :- part("PST"), base("PS", "1"), before_la(Old, _), ends(Old).
calls_for("YR45", Old, New) :- part("PST"), base("PS", "1"), before_la(Old, New).

%% YR46 (paper): Takes -ш- after a consonant, where a vowel would have -вш-.
%% accepts: нёсший
%% misses: делавший
sh_form :- verb_before("ш"; "ши").
takes_next("YR46") :- sh_form, base("PS", "4").
takes_next("YR46") :- sh_form, base("PR", "1"), base("PP", "ENN"), ends("д"; "т").
takes_next("YR46") :- sh_form, base("PS", "1"), ends("шед"; "вян").
calls_for("YR46", "вян", "вяд") :- sh_form, ends("вян").

%% YR47 (paper): Takes -ся straight after a consonant base.
%% accepts: нёсся
%% misses: несётся
builds("YR47") :- reflexive, verb_before("").

%% YR51 (paper): The base дад takes -им, -ите and -ут.
%% accepts: дадим
%% misses: едим
takes_next("YR51") :- base("PR", "3"), ends("дад"), verb_before("им"; "имте"; "ите"; "ут"), not part("IMP").

%% YR52 (paper): The base ед takes -им, -ите, -ят and -енн-.
%% accepts: едят
%% misses: дадут
takes_next("YR52") :- base("PR", "3"), ends("ед"), verb_before("им"; "имте"; "ите"; "ят"; "ящ"), not part("IMP").
takes_next("YR52") :- base("PR", "3"), ends("ед"), enn_form.

%% YR53 (paper): The base дад loses д before -м, -шь and -ст.
%% accepts: дам = дать
%% misses: дадим
athematic :- base("PR", "3"), verb_before("м"; "шь"; "ст"; "шьте").
takes_next("YR53") :- athematic, ends("дад"), not part("IMP").
calls_for("YR53", "дад", "да") :- athematic, ends("дад").

%% YR54 (paper): The base ед loses д before -м, -шь, -шьте and -ст.
%% accepts: ем
%% misses: едим
takes_next("YR54") :- athematic, ends("ед").
calls_for("YR54", "ед", "е") :- athematic, ends("ед").

%% YR55 (paper): Takes the present endings in е, and the participles in -емый and -омый.
%% accepts: несёшь
%% misses: говоришь
takes_next("YR55") :- e_present.
takes_next("YR55") :- verb_before("ом").

%% YR56 (paper): Takes -енн- and -ение.
%% accepts: принесённый
%% misses: сказанный
takes_next("YR56") :- enn_form, not base("PR", "3").

%% YR57 (paper): Before е, к and г give ч and ж.
%% accepts: печёт
%% rejects: пекет
velar_before_e("к", "ч"; "г", "ж").
calls_for("YR57", Old, New) :- base("VL", "1"), e_present, velar_before_e(Old, New).
calls_for("YR57", Old, New) :- base("VL", "1"), enn_form, velar_before_e(Old, New).

%% YR58 (paper): A base in к has its infinitive in -чь.
%% accepts: печь = печь VerbForm=Inf
%% misses: лечь
takes_next("YR58") :- infinitive("ь"), ends("к").
calls_for("YR58", "к", "ч") :- infinitive("ь").

%% YR59 (paper): A base in г has its infinitive in -чь.
%% accepts: лечь = лечь
%% misses: печь
takes_next("YR59") :- infinitive("ь"), ends("г").
calls_for("YR59", "г", "ч") :- infinitive("ь").

%% YR61 (ours): Verbs like вникнуть lose н in the past.
%% accepts: вникла
%% misses: вникнет
n_drops :- base("NM", "1"), part("PSM"; "PST").
n_drops :- base("NM", "1"), sh_form, not ends("вян").
takes_next("YR61") :- base("NM", "1"), base("PS", "1"), past.
calls_for("YR61", "н", "") :- n_drops.

%% YR62 (ours): A base in р takes е before -ть, and -т- and -ев- in its other forms.
%% accepts: тереть
%% misses: тёр
r_base :- base("IF", "ETQ"), ends("р").
takes_next("YR62") :- r_base, verb_before("ть"; "т"; "в").
calls_for("YR62", "", "е") :- r_base, verb_before("ть"; "в").
