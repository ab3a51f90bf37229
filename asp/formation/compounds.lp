% Compounds that are written as one word. Those with a hyphen are in asp/compound/.

link("о"; "е"; "").
nominal_head :- joins(_, ("NOUN"; "ADJ")).

%% CP01 (ours): The stem of a noun or an adjective joins another word by о, or by е if it is soft or hushing.
%% accepts: гипсокартон
%% misses: гипсекартон
takes_e :- base("DC", ("5"; "6"; "7"; "8")).
takes_e :- ends(Letter), hushing(Letter).
takes_e :- ends("ц").
compounding :- base("DE", ("noun"; "adjective")), joins(_, ("NOUN"; "ADJ"; "ADV")).
builds("CP01") :- compounding, joins("е", _), takes_e.
builds("CP01") :- compounding, joins("о", _), not hushing(Letter) : ends(Letter).

%% CP02 (ours): A numeral in the genitive joins a noun or an adjective directly.
%% accepts: семнадцатиколёсный
%% misses: семнадцатьколёсный
builds("CP02") :- joins("", _), nominal_head, upos("NUM"), feat("Case", "Gen").

%% CP03 (ours): Some clipped stems and borrowed prefixes join a noun or an adjective directly.
%% accepts: медстраховка
%% misses: мёдоварить
clipping("адм"; "арт"; "астро"; "баро"; "бух"; "веб"; "вет"; "вибро"; "воен"; "газ"; "ген"; "гипо"; "глав"; "гор").
clipping("дет"; "дип"; "жил"; "зав"; "зам"; "зап"; "инфра"; "кардио"; "ком"; "космо"; "крипто"; "культ"; "лит").
clipping("магнито"; "мат"; "мед"; "метео"; "мин"; "муз"; "нац"; "обл"; "онко"; "орг"; "пара"; "парт"; "пед").
clipping("пневмо"; "пол"; "пра"; "прод"; "пром"; "проф"; "развед"; "рай"; "ред"; "сан"; "сбер"; "сель").
clipping("сельхоз"; "сов"; "спорт"; "стат"; "строй"; "тех"; "торг"; "тур"; "управ"; "физ"; "фин"; "хим"; "хоз").
clipping("эвако"; "экзо"; "эндо"; "юр").
clipping("под"; "над"; "гипно"; "крио"; "пиро"; "фито"; "ксено"; "некро").
builds("CP03") :- clipped(_), nominal_head.

%% CP04 (ours): An indeclinable noun joins another noun directly.
%% accepts: кофемашина
%% misses: чаймашина
builds("CP04") :- joins("", "NOUN"), upos("NOUN"), base("DE", "fixed").
