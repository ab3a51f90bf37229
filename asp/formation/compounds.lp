% Compounds that are written as one word. Those with a hyphen are in asp/compound/.

link("о"; "е"; "").
head_mark("Case", "Gen"; "VerbForm", "Part"; "ends", ("овать"; "ация"; "ование")).
nominal_head :- joins(_, ("NOUN"; "ADJ")), not bound(_), not participle_head.
participle_head :- head("VerbForm", "Part").

%% CP01 (ours): The stem of a noun or an adjective joins another word by о, or by е if it is soft or hushing.
%% accepts: гипсокартон
%% misses: гипсекартон
takes_e :- base("DC", ("5"; "6"; "7"; "8")).
takes_e :- ends(Letter), hushing(Letter).
takes_e :- ends("ц").
linked :- base("DE", ("noun"; "adjective")), joins("е", _), takes_e.
linked :- base("DE", ("noun"; "adjective")), joins("о", _), not hushing(Letter) : ends(Letter).
builds("CP01") :- linked, joins(_, ("NOUN"; "ADJ"; "ADV")), not bound(_).

%% CP02 (ours): A numeral in the genitive joins a noun or an adjective directly.
%% accepts: семнадцатиколёсный
%% misses: семнадцатьколёсный
counted :- joins("", _), upos("NUM"), feat("Case", "Gen").
counted :- clipped(Text), numeral(Text).
numeral("одно"; "дву"; "сто"; "девяносто"; "тысяче"; "много"; "полутора").
builds("CP02") :- counted, nominal_head.

%% CP03 (ours): Some clipped stems and borrowed prefixes join a noun or an adjective directly.
%% accepts: медстраховка
%% misses: мёдоварить
clipped_stem("адм"; "арт"; "астро"; "баро"; "бух"; "веб"; "вет"; "вибро"; "воен"; "газ"; "ген"; "гипо"; "глав"; "гор").
clipped_stem("дет"; "дип"; "жил"; "зав"; "зам"; "зап"; "инфра"; "кардио"; "ком"; "космо"; "крипто"; "культ"; "лит").
clipped_stem("магнито"; "мат"; "мед"; "метео"; "мин"; "муз"; "нац"; "обл"; "онко"; "орг"; "пара"; "парт"; "пед").
clipped_stem("пневмо"; "пра"; "прод"; "пром"; "проф"; "развед"; "рай"; "ред"; "сан"; "сбер"; "сель").
clipped_stem("сельхоз"; "сов"; "спорт"; "стат"; "строй"; "тех"; "торг"; "тур"; "управ"; "физ"; "фин"; "хим"; "хоз").
clipped_stem("эвако"; "экзо"; "эндо"; "юр").
clipped_stem("гипно"; "крио"; "пиро"; "фито"; "ксено"; "некро"; "аква"; "алко"; "анархо"; "антропо"; "ауто").
clipped_stem("бензо"; "био"; "броне"; "вице"; "гастро"; "гекса"; "гелио"; "гемо"; "гетеро"; "гига"; "гомо"; "дендро").
clipped_stem("изо"; "иммуно"; "интра"; "кило"; "лито"; "мезо"; "милли"; "мио"; "морфо"; "нефро"; "окта"; "опер").
clipped_stem("орто"; "остео"; "палео"; "пан"; "пента"; "погран"; "противо"; "ретро"; "сейсмо"; "социо").
clipped_stem("тетра"; "фарм"; "хемо"; "хромо"; "хроно"; "цито"; "эго"; "эпи"; "эро"; "эпид"; "корп"; "инвест").
builds("CP03") :- clipped(Text), clipped_stem(Text), nominal_head.

%% CP04 (ours): An indeclinable noun joins another noun directly.
%% accepts: кофемашина
%% misses: чаймашина
builds("CP04") :- joins("", "NOUN"), upos("NOUN"), base("DE", "fixed").

%% CP05 (ours): Some roots are words only after another stem: -глазый, -видный, -фобия.
%% accepts: плоскоухий
%% misses: плоскстоухий
bound_head("бокий"; "бородый"; "бровый"; "брюхий"; "верхий"; "волосый"; "главый"; "глазый"; "головый"; "голосый").
bound_head("гривый"; "грудый"; "губый"; "задый"; "зубый"; "клювый"; "кожий"; "крылый"; "кудрый"; "лапый"; "ликий").
bound_head("листый"; "лицый"; "лобый"; "мордый"; "ногий"; "носый"; "палый"; "перый"; "плечий"; "пузый").
bound_head("рогий"; "ротый"; "рукий"; "рылый"; "скулый"; "телый"; "усый"; "ухий"; "хвостый"; "шеий"; "шерстый"; "щекий").
bound_head("генный"; "значный"; "любивый"; "морфный"; "носный"; "родный"; "стопный"; "творный"; "ядный"; "язычный").
bound_head("борец"; "вед"; "ведение"; "вод"; "водство"; "главие"; "графия"; "дром"; "ед"; "кратия"; "лог"; "логия").
bound_head("люб"; "любие"; "ман"; "мер"; "метрия"; "носец"; "скоп"; "скопия"; "словие"; "тека"; "фаг"; "фил"; "филия").
bound_head("фоб"; "ходец").
builds("CP05") :- bound(_), 1 { linked; counted; clipped(Text) : clipped_stem(Text) }.

%% CP06 (ours): пол- joins a noun in the genitive that begins with a consonant other than л.
%% accepts: полведра
%% misses: полведро
hyphen_after_half :- head("begins", Letter), vowel(Letter).
hyphen_after_half :- head("begins", "л").
builds("CP06") :- clipped("пол"), joins(_, "NOUN"), head("Case", "Gen"), not hyphen_after_half.

%% CP07 (ours): A preposition joins an adjective, and со-, под- and над- a noun too.
%% accepts: бесщупальцевый
%% misses: бесгипсокартонный
preposition("без"; "бес"; "до"; "за"; "над"; "под"; "после"; "при"; "про"; "со").
prepositional :- clipped(Text), preposition(Text), nominal_head, not misjoined(_).
builds("CP07") :- prepositional, joins(_, "ADJ").
builds("CP07") :- prepositional, clipped("над"; "под"; "со").

%% CP08 (ours): де-, дез- and ре- go before a borrowed word for an action, с- before such a verb, and полу- before any.
%% accepts: дебюрократизировать
%% misses: дечитать
verbal_head :- joins(_, "VERB").
verbal_head :- participle_head.
before_action("де"; "дез"; "ре").
builds("CP08") :- clipped(Text), before_action(Text), head("ends", _).
builds("CP08") :- clipped("с"), verbal_head, head("ends", "овать").
builds("CP08") :- clipped("полу"), verbal_head.

clipping(Text) :- clipped_stem(Text).
clipping(Text) :- numeral(Text).
clipping(Text) :- preposition(Text).
clipping(Text) :- before_action(Text).
clipping(Text) :- misjoins(_, Text, _, _).
clipping("пол"; "полу"; "с").
