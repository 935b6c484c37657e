{{ jeevan.life_table(ref('rates'), by=['state', 'year']) }}
