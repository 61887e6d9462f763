-- Content words, in all three languages. `gfud lexicon` makes more from a treebank.

abstract Lexicon = Cat ** {
  fun
    animal_N, apple_N, art_N, baby_N, bank_N, beer_N, bike_N, bird_N, boat_N, book_N, boy_N,
    bread_N, car_N, cat_N, chair_N, cheese_N, child_N, church_N, city_N, cloud_N, coat_N,
    company_N, computer_N, country_N, cow_N, day_N, doctor_N, dog_N, door_N, earth_N, egg_N,
    enemy_N, eye_N, factory_N, family_N, fire_N, fish_N, floor_N, flower_N, food_N, foot_N,
    forest_N, friend_N, garden_N, girl_N, glass_N, government_N, grammar_N, group_N, hand_N,
    head_N, heart_N, hill_N, horse_N, hour_N, house_N, husband_N, ice_N, idea_N, industry_N,
    job_N, king_N, lake_N, language_N, leg_N, letter_N, level_N, life_N, man_N, meat_N, milk_N,
    money_N, month_N, moon_N, morning_N, mountain_N, music_N, name_N, news_N, newspaper_N,
    night_N, number_N, paper_N, part_N, peace_N, person_N, phone_N, place_N, plan_N, price_N,
    problem_N, queen_N, question_N, rain_N, reason_N, restaurant_N, river_N, road_N, room_N,
    rule_N, school_N, science_N, sea_N, section_N, service_N, sheep_N, ship_N, shoe_N, shop_N,
    sister_N, sky_N, snow_N, song_N, star_N, stone_N, story_N, student_N, sun_N, system_N,
    table_N, teacher_N, thing_N, time_N, train_N, tree_N, university_N, village_N, war_N, water_N,
    way_N, week_N, wife_N, wind_N, window_N, wine_N, woman_N, word_N, work_N, world_N, year_N : N
    ;

    brother_N2, father_N2, mother_N2 : N2 ;

    john_PN, mary_PN, paris_PN, london_PN : PN ;

    bad_A, beautiful_A, big_A, black_A, blue_A, broad_A, clean_A, clever_A, cold_A, correct_A,
    different_A, dirty_A, dry_A, easy_A, empty_A, famous_A, free_A, full_A, good_A, great_A,
    green_A, happy_A, heavy_A, high_A, hot_A, important_A, large_A, long_A, narrow_A, new_A,
    next_A, nice_A, old_A, other_A, possible_A, ready_A, red_A, same_A, short_A, small_A,
    strong_A, stupid_A, thick_A, thin_A, ugly_A, warm_A, wet_A, white_A, wide_A, yellow_A, young_A
    : A ;

    married_A2 : A2 ;

    come_V, die_V, eat_V, fall_V, fly_V, go_V, happen_V, jump_V, know_V, laugh_V, leave_V, live_V,
    look_V, play_V, run_V, say_V, sing_V, sit_V, sleep_V, speak_V, stand_V, stay_V, stop_V,
    swim_V, think_V, travel_V, wait_V, walk_V, work_V, write_V, rain_V0 : V ;

    break_V2, bring_V2, build_V2, buy_V2, chase_V2, close_V2, cut_V2, do_V2, drink_V2, eat_V2,
    find_V2, forget_V2, get_V2, give_V2, hate_V2, hear_V2, help_V2, hit_V2, hold_V2, keep_V2,
    kill_V2, know_V2, learn_V2, leave_V2, like_V2, listen_V2, lose_V2, love_V2, make_V2, meet_V2,
    need_V2, open_V2, pay_V2, play_V2, put_V2, read_V2, say_V2, see_V2, sell_V2, send_V2, sing_V2,
    speak_V2, take_V2, teach_V2, throw_V2, understand_V2, use_V2, wait_V2, want_V2, wash_V2,
    watch_V2, win_V2, write_V2, shut_off_V2, switch8on_V2 : V2 ;

    give_V3, sell_V3, send_V3, show_V3 : V3 ;

    begin_VV, have_VV, like_VV, need_VV, seem_VV, try_VV : VV ;

    believe_VS, fear_VS, hope_VS, know_VS, mean_VS, say_VS, think_VS : VS ;

    know_VQ, wonder_VQ : VQ ;

    become_VA, feel_VA, look_VA, seem_VA : VA ;

    beg_V2V, let_V2V, make_V2V, want_V2V : V2V ;

    answer_V2S, tell_V2S : V2S ;

    ask_V2Q : V2Q ;

    make_V2A, paint_V2A : V2A ;

    again_Adv, already_Adv, far_Adv, now_Adv, soon_Adv, today_Adv, together_Adv, tomorrow_Adv,
    well_Adv, yesterday_Adv : Adv ;

    alas_Interj, hello_Interj : Interj ;
}
