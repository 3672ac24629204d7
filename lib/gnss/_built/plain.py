# Generated from ../_core by `make pack`. Edit the files there.
from array import array
from collections import namedtuple
bytearray=bytearray
bytes=bytes
getattr=getattr
len=len
max=max
min=min
setattr=setattr
type=type
TABLES = b'\x07\x02\x03\x07\x05\x04\x03\x04x\x01\x01x\x01\x01\x01\x01\x00\x0e\x1e+38?H]chlrstt\x00\x08\t\n\x0b\x0c\r\x15\x18\x19\x13HJK\x08\t\n\x0b\x0c\r\x15\x18\x19.2\x13HIJK\x08\t\n\x0b\x0e\x0f\x11-2HIJK\x08\t\n\x0bHIJK\x04\x05\x06\x07O\x1b\x1c\x1d\x1e\x1f !"#$%&\'()56789:;<=>?@ABCDEFGPQR\x08\t\n\x0bJK\x16\x173L\x01\x104MN*+,/01\x12\x1aS\x01SSSSSSJJKKSSSSSSS\x13SS\x01\x01SSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSSHIJK\x01SSSSSSS\x07\x01\t\x02\x03\x05\x04\x00\x08\x06\x01\x02\x00\x08\t\n\x0b\x0c0123456789abcdefVAACGGLLASSTSMTSDSSGMTTLLDNNSBTDHZGGGRVVGGZGGGGDHTR\x0e\t\x00\x02\n\n\x03\x08\x04\x01\x07\x05\x06\x0b\x0c\x0c\r\x01\x03\x04\x01\x04\x01\x01\x01\x01\x06\x01\x01\x02\x01\x01\x01\x01\x05\x06\x01\x01\x01\x01\x01\x01\x01\x05\x01\x01\x01\x01\x01\x02\x02\x05\x02\x01\x01\x01\x04\x01\x05\x01\x01\x01\x01\x01\x01\x01\x00\x00\x06\x14!*.59?LX`jrtvx\x0f\x03\x14\x03\x03\x03\x01\x02\n\x02\n\x06\x03\x03\x04\x0c\x04\x0c\x03\x05\x01\r\x02\n\x02\n\x07\x03\x08\x04\x0b\x0e\x0f\x03\x0c\x04\x0c\x07\x0c\x07\x0c\x0f\x03\x04\x07\x07\x02\n\x02\n\x01\r\x0e\x02\n\x02\n\x00\x03\x03\t\x04\x04\x01\x02\n\x02\n\x11\x03\x03\x04\x04\x03\x05\x0f\x01\x13\x13\x13\x13\x13\x03\x13\x13\x13\x03\x05\x01\x03\x03\x03\x04\x03\x03\x03\x01\x04\x04\x04\x03\x03\x04\x03\x03\x0f\x12\x12\x04\x0b\x04\x0b\x04\x12\x03\x0c\x03\x10\x10\x03\x00\x00\x00\x02\x02\x02\x00\x00\x00\x00\x00\x00\x00\x02\x03\x00\x03\x00\x03\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00\x02\x00\x00\x00\x02\x00\x02\x00\x00\x00\x00\x00\x00\x02\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x03\x03\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x00\x03\x03\x03\x02\x03\x03\x03\x00\x03\x03\x03\x00\x06\x03\x03\x00\x00\x00\x00\x06\x00\x06\x00\x03\x00\x02\x00\x02\x00\x00\x033\x01S\x16L\x17S\x08S\nS\x00\x13\x15\x0c\x0c\r\r\x18\x19SH\x08S\nS\x0e\x0f-\x11\x11I2MM\x10\x10NNNN4M\x10NN\x08S\nSSHI\x08S\nSS\x05\x04O\x06\x07S\x08S\nSI\x13\x15\x0c\r\x18\x192SSSSSSPSSSQRS\x1b\x1f !\x1c\x1d\x1eS"#$%\'()&5/0**++,1\x12\x12\x12SS\x1a\x00\x1f\x1d\x1f\x1e\x1f\x1e\x1f\x1f\x1e\x1f\x1e\x1f\x000123456789ABCDEF\x00ADEFGMNPRS\x00ADV\x00AEMSV\x00AM\x00AV\x00EW\x00K\x00M\x00MAGDPFRNSE\x00N\x00NS\x00SCUV\x00T\x00MAGDPFRNSE'
#
WIDE_TABLES = array('H', [33, 65, 101, 120, 193, 201, 301, 401, 64, 99, 119, 158, 200, 263, 336, 463, 39, 3, 0, 0, 0, 0, 0, 90, 65, 180, 45, 9, 255, 0, 0, 40, 0, 40, 0, 0, 0, 29, 90, 65, 180, 45, 463, 360, 0, 360, 45, 52, 68, 360, 73, 360, 40, 463, 63, 250, 48, 18, 360, 360, 463, 250, 90, 65, 180, 45, 0, 29, 52, 90, 65, 180, 45, 0, 31, 12, 0, 23, 59, 0, 90, 65, 180, 45, 0, 255, 0, 0, 0, 0, 0, 68, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 360, 0, 0, 0, 0, 0, 0, 0, 999, 0, 0, 0, 15, 1, 0, 0, 0, 65, 0, 45, 0, 0, 360, 73, 360, 33, 42, 0])
def run(core,v0):
 v15=v11=v19=v16=v20=v10=v14=v6=v4=w12=v13=v12=v5=v7=0;w0=TABLES;w1=WIDE_TABLES;w2=core[0];w3=core[11];w4=core[12];w5=core[13];w6=core[14];w7=core[15];w8=core[16];w9=core[17];w10=core[18];w11=core[1];w12=core[2];w13=core[3];w14=core[4];w15=core[5];w16=core[6];w17=core[7];w18=core[8]
 if core[46]>len(w11):
  core[46]=len(w11)
 while True:
  if core[75]:
   while True:
    v4=core[24];v5=4 if v4>=9 else _event(core)
    if not v5:
     if not core[26]^1:
      v6=core[24]
      if not v6!=core[72]:
       v7=core[27]and would_jump_to(core,core[41])
      else:
       v7=core[27]or w3[v6]<w4[v6]
      publish(core,not v7);end_burst(core);v3=True;break
     else:
      open(core,core[27]and core[24]!=core[72]);core[72]=core[24];core[99]=core[33];_open(core,core[41]);v6=core[25];v7=core[69]and(not core[34])and(core[95]<4)
      if v7:
       core[95]+=1
      elif not core[69]:
       core[95]=0
      v8=0
      for v9 in range(15):
       if w3[v9]or w6[v9]:
        if v6&1<<v9:
         w3[v9]=w6[v9]=0
        elif v7 and w4[v9]:
         w3[v9]=w6[v9]
        v10=v9;v11=w3[v10];v12=w7[v10]+1
        if not v11:
         if not v12^200:
          w6[v10]=0
        elif w6[v10]:
         w6[v10]=v11 if v11>w5[v10]else w5[v10];w9[v10]=v12 if v12<w8[v10]else w8[v10];w8[v10]=v12;w10[v10]=2
        else:
         w6[v10]=v11;w9[v10]=1;w8[v10]=200;w10[v10]=10 if not v10!=core[112]else 1
        if v11:
         w5[v10]=v11;w3[v10]=v12=0
        w7[v10]=v12;v13=v12+1-w9[v10];v14=w4[v10]=w6[v10]if 0<=v13<w10[v10]else 0;v15=v14;v8+=v15
      core[34]-=1 if core[34]>0 else 0;core[94]=v8 if v8 and(not core[34])else 65536;core[69]=False;v5=1
    if not v5^4:
     v6=v4;move(core,v6,0,84);core[20]|=1<<v6
     if not core[25]&1<<v4:
      tally(core,v4)
    elif not v5^1 and(not core[26]^1):
     v6=core[24]
     if core[20]:
      core[25]&=~core[20];settle(core,core[20],True)
     if v6<4 and(not w16[8]^-1073741823 or not w16[0]or(not w16[72]^2)or(not w16[73]^7)):
      core[71]|=1<<v6
     core[61]|=1<<v6;move(core,v6,0,168);tally(core,v6);core[27]=False
    elif not v5^3:
     v6=core[24];v7=core[41]
     if core[32]and(v7!=core[60]or(not v7^-1 and core[32]&1<<v6)):
      if not core[74]:
       if core[26]^1:
        _open_at_aside(core)
       publish(core,True);v3=True;break
      else:
       core[74]-=1;Aside_settle(core,False)
     overhear(core,v7);v8=v6;v9=v7;move(core,v8,0,84);core[32]|=1<<v8;core[60]=v9;v3=False;break
    else:
     v6=v5;v7=core[24];overhear(core,core[41])
     if v7^4:
      w2._count('late')
     if not v6^2:
      core[73]=min(core[73]+1,3)
     elif not core[26]^2:
      core[61]|=1<<v7;tally(core,v7)
     move(core,v7,0,-1)
    v3=False;break
   if v3:
    return 4
   core[75]=False
   if not core[94]and(not core[26]^1)and(not core[27]):
    publish(core,True);return 4
  while True:
   v4=w11;v5=w12;v6=w14;v7=w13
   while True:
    v10=core[52]
    if not core[21]:
     while v10<core[46]and v4[v10]<32:
      v10+=1
     if v10>=core[46]:
      core[52]=v10;v21=False;break
     else:
      v5[0]=v4[v10];v10+=1;core[21]=1;core[77]=core[22]=core[30]=0;core[102]=core[101]
    v11=core[21];v12=v10-v11;v13=core[46]-v12
    if v13>core[45]:
     v13=core[45]+1
    v14=core[77];v15=core[78];v16=core[22]
    while v11<v13:
     v19=v5[v11]=v4[v11+v12];v20=v19^48
     if v20<10:
      if not v15:
       v15=v20
      elif v15<1000:
       v15=v15*10+v20
     elif not v19^44:
      v6[v16]=v15 if v15 else 65535 if not w12[v11-1]^44 else 0;v15=0
      if v16<64:
       v16+=1
      v7[v16]=v11
     else:
      if v19<44:
       if v19<32 or not v19^36:
        break
       if not v19^42:
        v6[v16]=v15 if v15 else 65535 if not w12[v11-1]^44 else 0;core[30]=v11;core[53]=v14
      v15=65534
     v14^=v19;v11+=1
    core[52]=v11+v12;core[21]=v11;core[77]=v14;core[78]=v15;core[22]=v16
    if v11>=v13:
     v21=v11>core[45];break
    elif v11>1 and(not v5[0]^36 or core[30]):
     v21=True;break
    else:
     core[21]=0
   if not v21:
    v3=0;break
   else:
    v8=w12;v9=core[30]
    if not v8[0]^36 and v9 and(v9+3==core[21]<=core[45])and(not v8[v9+1]|32!=w0[(core[53]>>4)+250])and(not v8[v9+2]|32!=w0[(core[53]&15)+250]):
     v17=1
    else:
     while True:
      v4=w12;v5=core[21];v6=v4[0]==36
      if v5>core[45]:
       _pass_over_rest(core);v21 = _drop(core, 'too_long') if v6 else 0
      elif not(v4[v5]^13 and v4[v5]^10)and v6:
       v10=w12;v11=core[21]-1;v12 = 'no_checksum' if core[76] else ''
       if 0<core[30]<v11:
        v14=core[30]==v11-1 and core[53]<16
        if v14 and(not v10[v11]|32!=w0[core[53]+250]):
         v10[v11+1]=v10[v11];v10[v11]=48;core[21]+=1;v21=1;break
        else:
         v12 = 'bad_checksum'
       else:
        for v15 in range(core[21]):
         if v10[v15]>126 or core[21]<5:
          v12 = 'truncated'
       if v12:
        core[21]=0;v21=_drop(core,v12)
       else:
        if not core[30]:
         core[30]=core[21];w14[core[22]]=core[78]or(65535 if not w12[core[21]-1]^44 else 0)
        v21=1
      else:
       core[21]=0;v7=core[30]==v5-3>0
       if not v6:
        v13=v7 and v4[v5]in(13,10)and(v4[0]!=33);v21 = _drop(core, 'truncated') if v13 else 0
       else:
        if v4[v5]^36:
         if v5<4 or not(65<=v4[1]<=90 and 65<=v4[2]<=90):
          v21=0;break
         else:
          core[52]+=1;_pass_over_rest(core)
        v21 = _drop(core, 'bad_checksum' if v7 else 'truncated')
      break
     v17=v21
    if not v17^1:
     core[103]=core[21];core[21]=0;v18=core[22]+1;w13[v18]=core[30];w14[v18]=w14[v18+1]=65535
    if v17:
     v3=v17;break
  v1=v3
  if not v1:
   return 0
  if not v1^2:
   note_damage(core,True);continue
  w2.sentences=w2.sentences+1&536870911
  while True:
   v6=w12;v7=w13[1];core[24]=15
   if v7<6:
    v8=False
   else:
    v9=0
    while w0[v9+266]!=v6[v7-1]or w0[v9+283]!=v6[v7-2]or w0[v9+300]!=v6[v7-3]:
     v9+=1
     if not v9^17:
      v8=False;break
    else:
     v10=w0[v9+317];core[33]=v6[1]*256+v6[2];core[37]=4 if not core[33]^20561 else w0[(v6[2]&31)+334]
     if not v6[1]^80 and core[33]^20561:
      if v10^13 or not core[105]:
       v8=False;break
     elif v7^6 or not v10^13 or v6[1]<65 or(v6[2]<65):
      v8=False;break
     if core[22]<=5 or not v10^1:
      if v10^14 and _has_other_form(core,v10):
       v9+=1
     core[79]=v9;core[24]=w0[v9+317];v8=True
   break
  if not v8:
   w2._count('other');pass
  else:
   v4=core[24]
   if not w0[core[79]+366]<=core[22]<64:
    v8=2
   elif not core[24]^14:
    v8=0
   else:
    if not core[24]^9:
     core[55]=15
     if not(w14[14]^65534 and(not core[22]^17 or(not core[22]^18 and w14[18]^65534))):
      v6=3
      while v6<=core[22]and(not _has_point(core,v6)):
       v6+=1
      v7=core[22]
      if not w13[v7+1]-w13[v7]-1^1 and 97<=w12[w13[v7]+1]|32<=122:
       v7-=1
      elif w14[v7]<1000:
       v7-=1
      while v6>max(v7-2,3)and v6^15:
       if v6<15 and(w14[v6-1]^65535 and w14[v6-1]^65534):
        break
       v6-=1
      v15=v6;core[55]=v15
     if core[22]>core[55]+2:
      take_system_from(core,core[22])
    v6=core[79];v7=core[55];core[41]=-1;core[63]=0;core[54]=False;v9=1;v10=w0[v6+383];v11=w0[v6+384]
    while v10<v11 and v9<=core[22]:
     v13=w0[v10+401];v14=0
     if not v13^20:
      v9=v7-1
     elif not w14[v9]^65535:
      if not(v13^6 and v13^13 and v13^17):
       w16[72]=-1
     elif not v13^3 and(w14[v9]<=w1[v10+16]and(not w0[v10+521])):
      w16[w0[v10+641]]=w14[v9]
     elif v13<10:
      v16=v9;v17=v10
      while True:
       v18=w0[v17+401]
       if not Number_read(core,v16):
        v22=v16;v23=v18
        if not v23^5 and 97<=w12[w13[v22]+1]|32<=122:
         v25=0
        else:
         v24=judge_text(core,v22);v25=2 if v24 and v23<=2 else v24
       elif v18<=1:
        v22=v18
        if core[40]<6 and(core[23]or not core[40]):
         v25=2
        else:
         v23=core[23]//10000;v24=core[23]//100%100;v26=core[23]%100
         if v23>23 or v24>59 or core[35]:
          v25=3
         else:
          v24+=v23*60
          if core[62]and(not v22^1):
           core[63]=(v24-core[62])//1440;v24=(v24-core[62])%1440
          if v26>(60 if not v24^1439 else 59):
           v25=3
          else:
           v27=(core[36]+500000)//1000000;core[41]=(v24*60+v26)*1000+(v27 if v27<999 else 999);v25=0
       elif not v18^2:
        v22=v16;v23=v17
        if core[23]>=100000000:
         v25=2
        elif not core[23]^8960 or not w14[v22+1]^65535:
         v25=0
        else:
         v24=core[23]//100;v26=core[23]-v24*100
         if v26>59:
          v25=3
         else:
          v27=v26*16666666+(v26*40+core[36]+30)//60
          if not v27^1000000000:
           v24+=1;v27=0
          if v24+(1 if v27 else 0)>w1[v23+16]:
           v25=3
          else:
           if not(w12[w13[v22+1]+1]^83 and w12[w13[v22+1]+1]^87):
            v24=-v24;v27=-v27
           elif core[35]and core[23]+core[36]>0:
            v25=3;break
           v28=w0[v23+641]==8;w16[w0[v23+641]]=v24;w16[9 if v28 else 11]=v27;w16[74 if v28 else 75]=core[104];v25=0
       elif core[23]>=100000000 or(v18^4 and(core[35]and core[23]+core[36]>0)):
        v25=1
       elif v18>=8:
        v22=v17;v23=core[23]
        if not w0[v22+401]^8:
         if v23 and core[40]<5:
          v25=2;break
         else:
          v26=v23//10000;v27=v23//100%100;v23%=100
        else:
         v26=w16[5];v27=w16[4]
        if not v26^-1073741823 or not v27^-1073741823 or(not v26+v27):
         v25=0
        else:
         if v23<100:
          v23+=1900 if v23>=80 else 2000
         if not(1970<=v23<=2099 and v27<=12 and(1<=v26<=w0[v27+761])):
          v25=1
         elif not v27^2 and(not v26^29)and v23&3:
          v25=1
         else:
          v24=(v23*16+v27)*32+v26;w16[w0[v22+641]]=add_days(v24,core[63])if core[63]else v24;v25=0
       elif not v18^7:
        v22=v17
        if core[23]>99999:
         v25=1
        else:
         if not w16[w0[v22+641]]^-1073741823:
          v23=w1[v22+16];v24=core[23]*v23*20+core[36]//10000*v23//5000;v26=18;w16[w0[v22+641]]=(v24+(v26>>1))//v26
         v25=0
       else:
        v19=w0[v17+521];v20=w15[9-v19]
        if core[23]>=v20:
         v25=1
        else:
         v21=core[23]*w15[v19]
         if core[36]:
          if not v19:
           v25=2;break
          else:
           v21+=(core[36]+(v20>>1))//v20
         if w1[v17+16]and v21>w1[v17+16]*w15[v19]:
          v25=1
         else:
          w16[w0[v17+641]]=-v21 if core[35]else v21;v25=0
       break
      v14=v25
     elif v13<17:
      v16=v9;v17=v10;v18=w0[v17+401];v19=w0[v17+641];v20=w12[w13[v16]+1];v21=w1[v17+16]
      while w0[v21+774]and w0[v21+774]!=v20:
       v21+=1
      if not w0[v21+774]or w13[v16+1]-w13[v16]-1^1:
       v22=v16;v23=v17;v24=judge_text(core,v22)
       if not w0[v23+401]^10:
        v25=2
       else:
        if v24:
         w16[w0[v23+641]]=-1073741823;core[54]=core[54]or w0[v23+401]==16
        v25=v24
      else:
       if not v18^16:
        core[54]=v20==86
       elif not v18^15:
        w16[v19]=v20-32
       elif v18>=13:
        w16[v19]=v21-w1[v17+16]
       elif not v18^11 and v21!=w1[v17+16]and(w16[v19]>0):
        w16[v19]=-w16[v19]
       v25=0
      v14=v25
     elif v13<19:
      v14=_read_text(core,v9,v10)
     if v14:
      if v14^1:
       v15=v14;break
      else:
       w2._count('odd_field')
     v9+=1;v10+=1
    else:
     if core[54]:
      move(core,w0[v6+317],0,-1)
     v15=0
    v12=v15
    if not core[24]^7:
     v6=(core[37]-1)*3+54
     for v7 in range(3):
      w16[v6+v7]=w16[v7+80]
    v8=v12
   v5=v8
   if not v5 and core[47]>0:
    if not v4^14:
     v6=core[22]+1;v7=v6&3
     if v6<4 or v7<2:
      v15=v6-v7 if v6-v7>4 else 4
     elif v7>2 or w13[v6-v7+1]-w13[v6-v7]-1>1:
      v15=v6
     else:
      if not(core[33]&255^78 and core[33]&255^80)or not core[33]^20561:
       take_system_from(core,v6-1)
      v15=v6-v7
     v9=v15
     for v10 in range(1,4):
      if not(w14[v10]<=255 or not w14[v10]^65535 or tidy(core,v10,255,False)):
       v8=2;break
     else:
      for v10 in range(4,v9,4):
       if not((w14[v10]<=999 or not w14[v10]^65535 or tidy(core,v10,999,False))and(w14[v10+1]<=90 or not w14[v10+1]^65535 or tidy(core,v10+1,90,True))and(w14[v10+2]<=360 or not w14[v10+2]^65535 or tidy(core,v10+2,360,False))and(w14[v10+3]<=99 or not w14[v10+3]^65535 or tidy(core,v10+3,99,False))):
        v8=2;break
      else:
       if w14[1]<w14[2]!=65535 and w14[2]>1:
        v8=3
       else:
        v6=w12[w13[v9]+1]if v9<=core[22]else 0;v7=w14[2];v11=w14[1]
        if v7<2 or not v7^65535:
         if core[42]<core[38]:
          core[39]=True
          if core[80]:
           core[49]=core[108];_close(core);core[49]=False
         core[108]=core[49];core[106]=w13[2]-w13[1]-1==2 and w12[w13[2]+1]==48;core[38]=v11 if v11^65535 and(not v7^1)else 0;v7=1
        else:
         if v7!=core[42]+1 or core[58]!=core[37]:
          core[39]=True
         if v11!=core[38]and v11^65535:
          core[39]=True;core[38]=v11
        core[42]=v7;core[58]=core[37];core[48]|=1<<core[58];core[64]=core[58]*256+v6;core[80]=core[83]=False;v6=core[58];v7=4;v11=v9;v12=w14;v13=w17
        for v14 in range(v7,v11,4):
         v16=v12[v14]
         if not v16 or not v16^65535:
          continue
         v17=v6*1024+v16 if v16<=32 else _look_up(core,v6,v16)
         if v17>w18[v17>>10]:
          w18[v17>>10]=v17
         else:
          v19=v17;v20=v14;v21=w17;v22=core[31]
          while v22<core[28]and v21[v22]!=v19:
           v22+=4
          if not v22!=core[28]:
           v23=False
          else:
           for v24 in range(1,4):
            v25=w14[v20+v24]
            if not v21[v22+v24]^65535 or v21[v22+v24]<v25<65535:
             v21[v22+v24]=v25
           v23=True
          if v23:
           continue
         v18=core[28]
         if not v18-core[31]!=core[47]:
          w2._count('sky_overflow');continue
         v13[v18]=v17;v13[v18+1]=v12[v14+1];v13[v18+2]=v12[v14+2];v13[v18+3]=v12[v14+3];core[28]=v18+4
        if not core[42]<core[38]:
         core[43]=core[43]+1 if core[43]+1<255 else 255
         if not core[82]and(core[43]>=core[59]and(not core[48]&core[65]or(not core[64]!=core[84]and core[28]-core[31]>=core[109]))):
          core[82]=core[83]=True
        v8=0
     v5=v8
    elif not v4^9:
     v6=core[10];v7=w14;v9=core[66]
     for v10 in range(3,core[55]if core[55]<core[22]+1 else core[22]+1):
      if not(w14[v10]<=999 or not w14[v10]^65535 or tidy(core,v10,999,False)):
       v8=2;break
      else:
       v11=v7[v10]
       if not v11 or not v11^65535:
        continue
       v12=core[37]*1024+v11;v13=core[44]
       if v12>core[87]:
        core[87]=v12;v13=v9
       while v13<v9 and v6[v13]!=v12:
        v13+=1
       if not v13!=core[44]+core[86]:
        core[89]=True
       elif not v13!=v9:
        v6[v13]=v12;v9+=1
     else:
      core[66]=v9;core[50]=core[50]+1 if core[50]+1<255 else 255;v8=0
     v5=v8
   if v5:
    v6=v5;w2._count('bad_field' if not v6 ^ 2 else 'out_of_range');move(core,core[24],0,-1);note_damage(core,core[24]<4)
   elif v4^14 or core[83]:
    core[75]=True
  v2=2 if not(core[24]^15 and core[24]^12 and core[24]^13)else 1
  if v2&v0:
   return v2
#
FIELDS = ('quality', 'mode', 'time_ms', 'year', 'month', 'day', 'zone_hours', 'zone_minutes', 'lat_whole', 'lat_nano', 'lon_whole', 'lon_nano', 'alt_mm', 'geoid_mm', 'speed_mm_s', 'course_x100', 'magnetic_course_x100', 'variation_x100', 'heading_x100', 'sats_used', 'sats_in_view', 'hdop_x100', 'pdop_x100', 'vdop_x100', 'correction_age_ms', 'station', 'error_mm', 'range_rms_mm', 'lat_sd_mm', 'lon_sd_mm', 'alt_sd_mm', 'major_sd_mm', 'minor_sd_mm', 'major_angle_x100', 'lat_error_mm', 'lon_error_mm', 'alt_error_mm', 'failed_id', 'failed_system_id', 'missed_ppm', 'bias_mm', 'bias_sd_mm', 'lat_offset_umin', 'lon_offset_umin', 'alt_offset_mm', '_told_date', '_system_modes', '_datum', '_subdatum', '_reference_datum', '_nav_status', '_selection', '_velocity_mode', '_failed_signal_id')
class Integers:
 valid=False;quality=None;mode=None;time_ms=None;year=None;month=None;day=None;zone_hours=None;zone_minutes=None;lat_whole=None;lat_nano=None;lon_whole=None;lon_nano=None;alt_mm=None;geoid_mm=None;speed_mm_s=None;course_x100=None;magnetic_course_x100=None;variation_x100=None;heading_x100=None;sats_used=None;sats_in_view=None;hdop_x100=None;pdop_x100=None;vdop_x100=None;correction_age_ms=None;station=None;error_mm=None;range_rms_mm=None;lat_sd_mm=None;lon_sd_mm=None;alt_sd_mm=None;major_sd_mm=None;minor_sd_mm=None;major_angle_x100=None;lat_error_mm=None;lon_error_mm=None;alt_error_mm=None;failed_id=None;failed_system_id=None;missed_ppm=None;bias_mm=None;bias_sd_mm=None;lat_offset_umin=None;lon_offset_umin=None;alt_offset_mm=None;_told_date=None;_system_modes=None;_datum=None;_subdatum=None;_reference_datum=None;_nav_status=None;_selection=None;_velocity_mode=None;_failed_signal_id=None
 def __init__(self):
  self._parts=[None]*18;self._blank()
 @property
 def hour(self):
  return None if self.time_ms is None else min(self.time_ms//1000//60,1439)//60
 @property
 def minute(self):
  return None if self.time_ms is None else min(self.time_ms//1000//60,1439)%60
 @property
 def second(self):
  if self.time_ms is None:
   return None
  return self.time_ms//1000-min(self.time_ms//1000//60,1439)*60
 def __repr__(self):
  known=(self.valid,self.time_ms,self.lat_text,self.lon_text);return '<Fix valid=%s time_ms=%s lat=%s lon=%s>' % known
 def _date(self):
  return(self.year*16+self.month)*32+self.day if self.year and self.month and self.day else None
 def _copy_from(self,other):
  self.valid=other.valid
  for name in FIELDS:
   setattr(self,name,getattr(other,name))
  for at in range(18):
   self._parts[at]=other._parts[at]
 def _blank(self):
  self.valid=False
  for name in FIELDS:
   setattr(self,name,None)
  for at in range(18):
   self._parts[at]=None
#
class Fix(Integers):
 def __getattr__(self,name):
  from.on_request import Fix
  if hasattr(Fix,name)and(not hasattr(type(self),name)):
   for member in dir(Fix):
    if member[:2] != '__':
     setattr(type(self),member,getattr(Fix,member))
   return getattr(self,name)
  raise AttributeError(name)
 def __dir__(self):
  self.copy;return dir(type(self))
class Callbacks:
 def __init__(self):
  self.fix_listeners=();self.listeners=();self.taps=0;self.frames=None;self.queue=[];self.is_busy=False;self.error=None
 def add(self,listener,taps):
  self.listeners+=((listener,taps),);self.taps|=taps
 def remove(self,listener):
  self.fix_listeners=tuple([other for other in self.fix_listeners if other!=listener]);listeners=self.listeners;self.listeners=();self.taps=0
  for other,taps in listeners:
   if other!=listener:
    self.add(other,taps)
 def call(self,callback,value,length):
  if self.is_busy:
   self.queue.append((callback,value[:length]if length else value.copy(),length));return
  self.is_busy=True
  try:
   while True:
    try:
     if length:
      callback(value,length)
     else:
      callback(value)
    except Exception as error:
     self.error=self.error or error
    if not self.queue:
     return
    callback,value,length=self.queue.pop(0)
  finally:
   self.is_busy=False
 def call_queued(self):
  if self.queue and(not self.is_busy):
   self.call(*self.queue.pop(0))
 def raise_held_error(self):
  if self.error and(not self.is_busy):
   error,self.error=(self.error,None);raise error
COUNTERS = ('bytes', 'sentences', 'epochs', 'other', 'bad_checksum', 'no_checksum', 'truncated', 'too_long', 'bad_field', 'out_of_range', 'odd_field', 'late', 'time_jumps', 'stale', 'sky_overflow', 'sky_partial', 'bad_message')
#
class Stats:
 bytes=0;sentences=0;epochs=0;other=0;bad_checksum=0;no_checksum=0;truncated=0;too_long=0;bad_field=0;out_of_range=0;odd_field=0;late=0;time_jumps=0;stale=0;sky_overflow=0;sky_partial=0;bad_message=0
 def __init__(self):
  for name in COUNTERS:
   setattr(self,name,0)
 def as_dict(self):
  return{name:getattr(self,name)for name in COUNTERS}
 def __repr__(self):
  counts = [' %s=%d' % (name, getattr(self, name)) for name in COUNTERS if getattr(self, name)];return '<Stats%s>' % ''.join(counts)
 def _count(self,name):
  setattr(self,name,getattr(self,name)+1&536870911)
SYSTEM_NAMES = (None, 'GPS', 'GLONASS', 'Galileo', 'BeiDou', 'QZSS', 'NavIC', 'SBAS')
Satellite = namedtuple('Satellite', 'system number elevation azimuth snr used')
class Satellites:
 def __init__(self,sky):
  self._sky=sky
 def __len__(self):
  return self._sky[57]>>2
 def __getitem__(self,index):
  return satellite(self._sky,index)
 def __iter__(self):
  index=0
  while index<len(self):
   yield self[index];index+=1
 def __repr__(self):
  return repr(list(self))
class Frames:
 def __init__(self,framing,listener,stats):
  self._listener=listener;self._stats=stats;self._framing=framing;self._mark=framing.sync[:1];self._chunk = b'';self._at=self._end=0;self._held=bytearray(framing.max_bytes);self._first=self._count=0;self._giving_up=False
 def load(self,chunk,count):
  self._chunk=chunk;self._at=0;self._end=count
 def give_up(self):
  self._giving_up=self._first<self._count
 def next_text(self,parser):
  self._end=min(self._end,len(self._chunk))
  while True:
   if self._first==self._count:
    self._first=self._count=0;self._giving_up=False;start=self._at;self._at=self._find_mark(self._chunk,start,self._end)
    if self._at>start:
     parser._load_text(self._chunk,start,self._at);return True
   self._move_to_front();length=self._expected_length()
   if self._count<length and(not self._giving_up):
    if not self._hold(length):
     return False
   elif not(0<length<=self._count and self._deliver(length)):
    self._first=self._find_mark(self._held,1,self._count);parser._load_text(self._held,0,self._first);return True
 def _find_mark(self,data,at,end):
  if hasattr(data, 'find'):
   at=data.find(self._mark,at,end);return end if at<0 else at
  while at<end and data[at]!=self._mark[0]:
   at+=1
  return at
 def _move_to_front(self):
  held=self._held;first=self._first
  if first:
   for at in range(first,self._count):
    held[at-first]=held[at]
   self._first=0;self._count-=first
 def _expected_length(self):
  framing=self._framing;sync=framing.sync
  for at in range(len(sync)):
   if at==self._count:
    return at+1
   if self._held[at]!=sync[at]:
    return 0
  if self._count<framing.header_bytes:
   return framing.header_bytes
  length=framing.length(self._held);return length if framing.header_bytes<=length<=framing.max_bytes else 0
 def _hold(self,length):
  held=self._held;chunk=self._chunk;shift=self._at-self._count;count=min(length,self._end-shift)
  for at in range(self._count,count):
   held[at]=chunk[at+shift]
  self._count=count;self._at=count+shift;return count==length
 def _deliver(self,length):
  if not self._framing.is_sound(self._held,length):
   self._stats._count('bad_message');return False
  self._first=length;self._listener(self._held,length);return True
#
class Hooks:
 def __init__(self,parser,router,callbacks):
  self.fix_arrived_ms=None;self._parser=parser;self._router=router;self._callbacks=callbacks;self._parts={}
 def part(self,kind):
  if kind not in self._parts:
   self._parts[kind]=kind(self._parser)
  return self._parts[kind]
 def listen(self,listener,standard=False):
  self._callbacks.add(listener,3 if standard else 2)
 def listen_to_fixes(self,listener):
  self._callbacks.fix_listeners+=(listener,)
 def unlisten(self,listener):
  self._callbacks.remove(listener)
 def take_frames(self,framing,listener):
  self._callbacks.frames=Frames(framing,listener,self._router[0])
 def notify(self,callback,value):
  self._callbacks.queue.append((callback,value,0))
 def is_in_callback(self):
  return self._callbacks.is_busy
 def count_bad_message(self):
  self._router[0]._count('bad_message')
 def set_local_offset(self,minutes):
  self._router[62]=minutes
 def set_untracked_snr(self,snr):
  self._router[111]=snr
 def require_checksum(self,required):
  self._router[76]=required
 def resync(self):
  if self._callbacks.frames:
   self._callbacks.frames.give_up()
  self._router[21]=0
 def copy_fix(self,into):
  into._copy_from(self._router[19])
 def is_date_told(self):
  return self._router[19]._told_date is not None
 def fix_read_ms(self):
  return self._router[118]
_NOT_NUMBERS = (b'nan', b'inf', b'infinity')
class Parser:
 def __init__(self,family=None,on_fix=None,*,on_message=None,on_sentence=None,max_length=256,max_satellites=64,require_checksum=True,earliest_date=None,eager=True):
  if not(16<=max_length<=4096 and 0<=max_satellites<=1024):
   raise ValueError('max_length must be 16 to 4096, and max_satellites 0 to 1024')
  year,month,day=earliest_date or(1970,1,1)
  if not(1970<=year<=2079 and 1<=month<=12 and(1<=day<=31)):
   raise ValueError('earliest_date must be a (year, month, day) from 1970 to 2079')
  if family is not None and (not hasattr(family, 'FAMILY')):
   raise TypeError('family must be a module such as gnss.geos')
  self.family=family;self.on_fix=on_fix;self.on_message=on_message;self.on_sentence=on_sentence;self._callbacks=Callbacks();self._router = [Stats(), b'', b'', [0] * 68, [0] * 68, [1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000], [-1073741823] * 336, b'', [0, 0, 0, 0, 0, 0, 0, 0], [1048576, 1048576, 1048576, 1048576, 1048576, 1048576, 1048576, 1048576], b'', [0] * 15, [0] * 15, [0] * 15, [0] * 15, [0] * 15, [0] * 15, [0] * 15, [0] * 15, Fix()] + [0, 0, 0, 0, 15, 0, 0, 0, 0, -2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, -1] + [0] * 18 + [-1] + [0] * 11 + [15, 0, 0, 0, 1] + [0] * 16 + [-2, 65536, 0, 0, -1, -1] + [0] * 12 + [65535, 15, -1, -1, -1, 0, -1, -1, 0];make_room(self._router,max_length);self._router[76]=require_checksum;self._router[105]=family is not None;Sky_make_room(self._router,max_satellites);self._router[96]=(year*16+month)*32+day
  if not eager:
   self._router[34]=-1
  self.fix=self._router[19];self.stats=self._router[0];self.satellites=Satellites(self._router)if max_satellites else();self.hooks=Hooks(self,self._router,self._callbacks)
  if family:
   family.FAMILY.attach(self)
 def feed(self,buf,n=-1):
  if type(buf)is not bytes and type(buf)is not bytearray and(type(buf)is not memoryview):
   raise TypeError('feed() takes bytes')
  n=n or 0
  if not 0<=n<=len(buf):
   n=len(buf)
  stats=self.stats;epochs=stats.epochs
  if self._callbacks.is_busy:
   self._read()
  stats.bytes=stats.bytes+n&536870911
  if self._callbacks.frames:
   self._callbacks.frames.load(buf,n)
  else:
   load(self._router,buf,0,n)
  self._read()
  if self._callbacks.error:
   self._callbacks.raise_held_error()
  return stats.epochs-epochs&536870911
 def flush(self):
  completed=self._read_held_bytes();self.stats.bytes=self.stats.bytes-1&536870911;completed += self.feed(b'\n');gave_fix=end_stream(self._router);restart(self._router);return completed+self._announce_if(gave_fix)
 def handle(self,name,callback):
  from.handlers import handle;handle(self.hooks,name,callback)
 def _read(self):
  try:
   while True:
    event=run(self._router,3 if self.on_sentence else self._callbacks.taps)
    if event==4:
     self._announce_fix()
    elif event:
     self._announce_sentence(event)
    elif not(self._callbacks.frames and self._load_text_between_frames()):
     return
  except BaseException:
   restart(self._router);note_damage(self._router,True);self.stats._count('truncated')
   if not self.fix.valid:
    self._blank_fix()
   raise
 def _load_text_between_frames(self):
  has_text=bool(self._callbacks.frames and self._callbacks.frames.next_text(self));self._callbacks.call_queued();return has_text
 def _read_held_bytes(self):
  if self._callbacks.frames:
   self._callbacks.frames.give_up()
  return self.feed(b'')
 def _announce_fix(self):
  for listener in self._callbacks.fix_listeners:
   listener(self.fix)
  if self.on_fix:
   self._callbacks.call(self.on_fix,self.fix,0)
 def _announce_if(self,gave_fix):
  if not gave_fix:
   return 0
  self._announce_fix();self._callbacks.raise_held_error();return 1
 def _announce_sentence(self,heard):
  line=self._router[2];length=as_sent(self._router)
  for listener in self._callbacks.listeners:
   if listener[1]&heard:
    listener[0](line,length)
  if self.on_sentence:
   self._callbacks.call(self.on_sentence,line,length)
  elif self._callbacks.queue:
   self._callbacks.call_queued()
 def _load_text(self,buf,start,end):
  load(self._router,buf,start,end)
 def _stamp_chunks(self,earliest_ticks_ms,now_ticks_ms):
  stamp_chunks(self._router,earliest_ticks_ms,now_ticks_ms)
 def _fix_earliest_ms(self):
  return self._router[117]
 def _fix_may_lack_start(self):
  return self._router[119]
 def _is_burst_over(self,silence_ms):
  return is_burst_over(self._router,silence_ms)
 def _end_burst(self):
  completed=self._read_held_bytes();return completed+self._announce_if(hear_silence(self._router))
 def _blank_fix(self):
  blank(self._router)
#
def publish(core,v0):
 w0=core[19];w1=core[6]
 if core[20]&~core[25]:
  settle(core,core[20]&~core[25],v0)
 v2=core[29]
 if w1[244]!=w1[189]and w1[244]^-1073741823 and w1[189]^-1073741823:
  check_side(core,16896,76,21)
 if w1[245]!=w1[183]and w1[245]^-1073741823 and w1[183]^-1073741823:
  check_side(core,1024,77,15)
 if not w1[189]^-1073741823:
  w1[189]=w1[244]
 if not w1[183]^-1073741823:
  w1[183]=w1[245]
 if not w1[182]^-1073741823:
  w1[182]=w1[246]
 if not w1[213]^-1073741823:
  w1[213]=w1[247]
 if not w1[169]:
  w1[169]=1
 v3=v2
 if v3^-1:
  w1[170]=v3
 v4=w1[213];v5=v3;v6=v4
 if not v6^-1073741823:
  v10=v5;v11=_carry(core[70],core[97],v10,10000);v12=v11 or _carry(core[51],core[98],v10,86400000);v6=v12
 elif v6<core[96]:
  v6=_past_rollovers(core,v6)
 core[70]=0 if not v5^-1 else v6;core[97]=v5;v7=v6;v8=v7;w1[171]=v8>>9 if v8 else-1073741823;w1[172]=v8>>5&15 if v8 else-1073741823;w1[173]=v8&31 if v8 else-1073741823
 if not core[20]&16384:
  show(core)
 if not core[20]&512:
  Used_show(core)
 if core[65]:
  w1[188]=core[57]>>2
 v3=w1[187]
 if not(v3^-1073741823 and v3^12)and w1[169]^-1073741823:
  if core[110]:
   w1[187]=v3 if v3>core[91]else core[91]
 while True:
  v3=w1[240];v4=w1[168]
  if w1[241]^-1073741823:
   v4=TABLES[w1[241]+232]
  elif v3>-1:
   v4=TABLES[v3+242]
  if not v3^2 and(not not(v4^6 and v4^8)):
   v4=0
  if not w1[168]^-1073741823:
   w1[168]=v4
  v5=w1[168]
  if w1[176]^-1073741823 and w1[178]^-1073741823:
   if not(v5^6 and v5^8)or not(v4^6 and v4^8):
    v13=False;break
   elif(v5 if v5<v4 else v4)>0:
    v13=True;break
   elif not v4^-1073741823 and v3^-1:
    v13=False;break
  for v6 in range(5):
   w1[TABLES[v6+245]+168]=-1073741823
  if v4^-1073741823:
   w1[182]=-1073741823;w1[183]=-1073741823
  v13=False;break
 v9=v13;w0.valid=False
 for v3 in range(84):
  v4=w1[v3+168];w1[v3+168]=-1073741823
  if v4!=w1[v3+252]:
   w1[v3+252]=v4
   if v3<54 and v4^-1073741823:
    setattr(w0,FIELDS[v3],v4)
   elif v3<72:
    v5=v3;v6=v4
    if v5<54:
     setattr(w0,FIELDS[v5],None)
    else:
     w0._parts[v5-54]=None if not v6^-1073741823 else v6
 if v9:
  w0.valid=True
 core[0].epochs=core[0].epochs+1&536870911;core[117]=core[114];core[118]=core[115];core[119]=core[116];core[26]=2
#
def _close(core):
 w0=core[7];w1=core[9]
 if core[81]and core[65]and(core[43]!=core[59]):
  core[39]=True
 v0=not core[39]or core[85]==2
 if core[49]:
  v0=False;core[59]=core[59]+core[43]if core[59]+core[43]<255 else 255;core[84]=core[64]
 elif v0:
  if core[39]:
   core[0]._count('sky_partial')
  else:
   core[85]=0
  core[109]=core[28]-core[31]-8
  if core[48]!=core[107]:
   v2=core[48];v3=core[57]
   for v4 in range(8):
    if v2&1<<v4:
     v3=min(v3,w1[v4])
   for v4 in range(8):
    if v2&1<<v4:
     w1[v4]=0
    elif w1[v4]<v3:
     w1[v4]+=core[28]-core[31]
    else:
     w1[v4]=1048576
   core[107]=0 if v3 else v2;v5=v3
   for v6 in range(core[56],core[56]+v5,4):
    if not core[28]-core[31]!=core[47]:
     core[0]._count('sky_overflow');continue
    for v7 in range(4):
     w0[core[28]+v7]=w0[v6+v7]
    core[28]+=4
  core[59]=core[43];core[65]=core[48];core[84]=core[64];core[49]=True
 else:
  core[85]+=1
 v2=v0
 if v2:
  core[57]=core[28]-core[31];core[56]=core[31];core[31]=core[47]-core[31]
 core[28]=core[31]
 for v3 in range(8):
  core[8][v3]=0
 core[42]=core[38]=core[43]=core[48]=0;core[39]=core[82]=False
def _read_text(core,v0,v1):
 if core[3][v0+1]-core[3][v0]-1>1 or not 65<=core[2][core[3][v0]+1]<=90:
  v4=judge_text(core,v0);v5=TABLES[v1+401]==17 and 65<=core[2][core[3][v0]+1]<=90
  if v4!=2 and(not v5):
   return v4
 if TABLES[v1+401]==17:
  v7=v0;v8=TABLES[v1+641];v9=0;v10=0;v11=v12=-1073741823;v13=core[3][v7]+1
  for v14 in range(min(core[3][v7+1],v13+7)-1,v13-1,-1):
   if not 65<=core[2][v14]<=90:
    return 2
   v15=0
   while v15<10 and TABLES[v15+849]!=core[2][v14]:
    v15+=1
   v10=v10*16+v15+1
   if v15==10:
    v9=1
   elif v15<7:
    v11=max(v11,v15)
   else:
    v12=max(v12,v15)
  core[6][46]=v10;core[6][v8]=v12 if v11==-1073741823 else v11;return v9
 if core[3][v0+1]-core[3][v0]-1>5:
  return 2
 v2=0
 for v3 in range(core[3][v0+1]-1,core[3][v0],-1):
  if core[2][v3]>90:
   return 2
  v2=v2*64+core[2][v3]-32
 core[6][TABLES[v1+641]]=v2;return 0
#
def Number_read(core,v0):
 v1=core[2];v2=core[3][v0]+1;core[35]=False
 if v1[v2]<46:
  while not v1[v2]^32:
   v2+=1
  core[35]=v1[v2]==45
  if core[35]or not v1[v2]^43:
   v2+=1
 core[40]=v2;v3=0;v4=v1[v2]^48
 while v4<10:
  if v3<100000000:
   v3=v3*10+v4
  v2+=1;v4=v1[v2]^48
 core[40]=v2-core[40];core[23]=v3;v3=v5=0
 if not v1[v2]^46:
  v2+=1;v4=v1[v2]^48
  while v4<10:
   if v5<9:
    v5+=1;v3=v3*10+v4
   v2+=1;v4=v1[v2]^48
 core[104]=v5;core[36]=v3*core[5][9-v5];return v2==core[3][v0+1]and v5+core[40]>0
def _open(core,v0):
 if not core[26]and(not core[27]):
  core[25]|=core[20]
 if core[20]:
  settle(core,core[20]&~core[25],False);settle(core,core[20],True)
 end_burst(core);v1=would_jump_to(core,v0)
 if v1:
  core[0]._count('time_jumps')
  if not core[19].valid:
   core[70]=core[51]=0
 if core[51]:
  v3=v0;v4=_carry(core[51],core[98],v3,86400000)
  if v4:
   core[70]=v4;core[97]=v3
  core[51]=0
 v3=v0;v4=not(v1 and core[27])
 if v4 and core[29]>=0:
  v5=step_to(core,v3)
  if v5>0:
   core[68]=v5
 core[93]=core[29];core[29]=v3;core[61]=core[71]=core[73]=0
 if core[32]:
  core[61]=core[32];Aside_settle(core,core[60]==v0)
 core[26]=1
def _event(core):
 v0=core[24];v1=core[41]
 if v0<4:
  core[100]=False;core[74]=64
 elif not core[100]:
  return 1 if not v1!=core[29]else 3
 if not v1^-1:
  return 0 if not core[26]or _repeats(core,core[61])else 1
 if not v1!=core[29]:
  v3=core[71]and(not(core[6][8]==-1073741823 or core[6][0]==0 or core[6][72]==2 or(core[6][73]==7)));return 0 if v3 and _repeats(core,core[71])else 1
 if core[33]!=core[99]and _is_echo(core,v1):
  return 2
 v2=v1==core[93]and v0!=core[72];return 2 if v2 else 0
def judge_text(core,v0):
 v1=core[2];v2=core[3][v0]+1;v3=core[3][v0+1]
 while v1[v2]==32:
  v2+=1
 if v2==v3:
  return 0
 if v2+1==v3 and 97<=v1[v2]|32<=122:
  return 1
 if v1[v2]==45 and _is_dashes(core,v2,v3):
  return 1
 if v1[v2]in(45,43):
  v2+=1
 for v4 in _NOT_NUMBERS:
  v6=v4;v7=v2;v8=v3
  for v9 in v6:
   if core[2][v7]|32!=v9:
    v5=False;break
   else:
    v7+=1
  else:
   v5=v7==v8
  if v5:
   return 1
 return 2
#
def _has_other_form(core,v0):
 if v0==1:
  v1=core[22]<=6 or core[3][7]-core[3][6]-1;return not v1 and core[2][2]!=78
 if v0==10:
  for v2 in range(2,core[22]+1,2):
   if core[3][v2+1]-core[3][v2]-1:
    return core[3][v2+1]-core[3][v2]-1>1 or not 65<=core[2][core[3][v2]+1]<=90
 return v0 in(3,10)and core[22]<=4
def _look_up(core,v0,v1):
 if not v0^3 and(not(v1^201 and v1^202)):
  return v0*1024+v1
 if not(v0^3 and v0^4 and v0^6)and(not 193<=v1<=200):
  return v0*1024+v1%100
 if v0^1 and v1<=64:
  return v0*1024+v1
 if core[106]and 101<=v1<=136:
  return v1+2972
 for v2 in range(8):
  if WIDE_TABLES[v2]<=v1<=WIDE_TABLES[v2+8]:
   return TABLES[v2]*1024+(v1-WIDE_TABLES[v2]+TABLES[v2+8])
 return v1
def Used_show(core):
 if not core[50]:
  return
 if not core[92]:
  v0=not core[90]or core[50]==core[88];core[110]=v0 and(not core[89])
  if v0 or not core[88]:
   core[91]=core[66]-core[44];core[67]=core[44];core[44]=core[86]-core[44]
  core[88]=core[50];core[92]=True
 core[66]=core[44];core[87]=core[50]=0;core[89]=False
def check_side(core,v0,v1,v2):
 v3=core[6][v2+168];v4=core[6][v2+252]
 if core[25]&v0&-16385:
  v5=core[6][v1+168]==v4;v6=core[25]&~v0
 else:
  v5=v3!=v4 and core[6][v1+252]==v3;v6=core[25]|v0
 if v5:
  core[25]=v6
  if core[34]!=-1:
   core[34]=max(core[34],2)
def move(core,v0,v1,v2):
 w0=TABLES;v3=core[6]
 for v4 in range(w0[v0+16],w0[v0+17]):
  v5=w0[v4+32];v6=v3[v1+v5]
  if v6^-1073741823:
   if v2^-1 and(not v3[v2+v5]^-1073741823 or v3[w0[v5+148]+v1]>v3[w0[v5+148]+v2]):
    v3[v2+v5]=v6
   v3[v1+v5]=-1073741823
def satellite(core,v0):
 v1=core[56]+range(core[57]>>2)[v0]*4;v2,v3,v4,v5=core[7][v1:v1+4]
 if 1000<v3<65535:
  v3=1000-v3
 return Satellite(SYSTEM_NAMES[v2>>10],v2&1023,None if v3==65535 else v3,None if v4==65535 else v4,None if v5==core[111]else None if v5==65535 else v5,includes(core,v2))
#
def tidy(core,v0,v1,v2):
 v3=65535;v4=0
 if not Number_read(core,v0):
  v4=judge_text(core,v0)
 elif core[23]>v1 or(core[35]and(not v2)):
  v4=1
 else:
  v3=core[23]+1000 if core[35]and core[23]else core[23]
 core[4][v0]=v3
 if v4==1:
  core[0]._count('odd_field')
 return v4<=1
def add_days(v0,v1):
 if not v1:
  return v0
 v1+=days_since_1970(v0)+719483;v2=(v1*4+3)//1461;v1-=v2*1461>>2;v3=(v1*5+2)//153;v1-=(v3*153+2)//5;return((v2+(v3+2)//12)*16+((v3+2)%12+1))*32+(v1+1)
def hear_silence(core):
 if core[26]!=1 and core[32]and(not core[74]):
  _open_at_aside(core)
 core[25]&=~core[20];v0=core[26]==1
 if v0:
  publish(core,not core[27])
 settle(core,core[20],False);end_burst(core);core[26]=0;core[27]=False;return v0
def includes(core,v0):
 for v1 in range(core[67],core[67]+core[91]):
  if((core[10][v1]>>10)*1024+(core[10][v1]&1023)if core[10][v1]&1023<=32 else _look_up(core,core[10][v1]>>10,core[10][v1]&1023))==v0:
   return True
 return False
def note_damage(core,v0):
 core[69]=True;core[81]=True
 if core[42]<core[38]:
  core[39]=True
 core[90]=True
 if v0:
  if core[26]==1 and(not core[27]):
   settle(core,core[20]&~core[25],True)
  drop_leading(core);core[27]=True
def tally(core,v0):
 if core[11][v0]<core[12][v0]:
  core[94]-=1
 core[11][v0]=1 if not v0^12 else core[11][v0]+1 if core[11][v0]+1<100 else 100
 if not not(v0^14 and v0^4):
  core[112]=v0
def take_system_from(core,v0):
 v1=core[4][v0]
 if 1<=v1<=6:
  core[37]=v1
 elif not v1^15 or not core[2][core[3][v0]+1]^70:
  core[37]=5
 elif 0<v1<1000:
  core[37]=0
def restart(core):
 core[75]=False;load(core, b'', 0, 0);core[21]=0;clear(core,0,168);core[29]=core[93]=-2;core[20]=0;core[32]=0;core[26]=0;core[27]=False
#
def Sky_make_room(core,v0):
 v2=v0;core[47]=core[56]=v2*4;core[7] = array('H', bytes(4 * core[47]));v2=v0;core[86]=core[67]=v2;core[10] = array('H', bytes(4 * v2))
def is_burst_over(core,v0):
 if v0<150:
  return False
 if core[21]>0 and core[2][0]==36 or(core[27]and core[20]):
  return v0>=1000
 v1=core[68]*4//10;return v0>=min(v1 or 500,500)
def _open_at_aside(core):
 core[100]=True
 if core[26]==0:
  settle(core,core[20]&~core[25],True)
 open(core,False);_open(core,core[60]);core[34]-=1 if core[34]>0 else 0
def _carry(v0,v1,v2,v3):
 if not v0 or v2==-1:
  return 0
 v4=(v1-v2+43200000)//86400000;v5=v2-v1+v4*86400000
 if v5<-v3 or(v4 and abs(v5)>3600000):
  return 0
 return add_days(v0,v4)
def days_since_1970(v0):
 v1=(v0>>9)*12+(v0>>5&15)-3;v2=(v1//12*1461>>2)+(v1%12*153+2)//5;return v2+(v0&31)-719484
def _is_echo(core,v0):
 if min(core[29],v0)<0 or step_to(core,v0)>=0:
  return False
 v1=step_to(core,v0)>=-10000;return v1 or(core[33]>>8!=71 and core[73]<3)
def step_to(core,v0):
 v1=v0-core[29]
 if not v0^-1:
  return-86400000
 if v1<-43200000:
  return v1+(86401000 if core[29]>=86400000 else 86400000)
 return v1-86400000 if v1>43200000 else v1
def Aside_settle(core,v0):
 if not v0 and core[32]&-17 and(core[60]!=-1):
  core[0]._count('late')
 move_waiting(core,core[32],168 if v0 else-1);core[32]=0
def end_stream(core):
 if core[29]!=-2:
  drop_leading(core)
 elif core[20]&-16385!=0 and(not core[32]):
  _open(core,-1)
 core[27]=False;return hear_silence(core)
def overhear(core,v0):
 v1=max(core[6][45],core[6][79])
 if v1!=-1073741823 and v0!=-1:
  core[51]=_past_rollovers(core,v1);core[98]=v0
def _repeats(core,v0):
 v1=core[33]!=core[99]and(not core[33]&255 in(78,80));return v0&1<<core[24]!=0 and(not v1)
#
def would_jump_to(core,v0):
 if core[29]<0:
  return False
 v1=step_to(core,v0);return v1<0 or 0<core[68]<v1-(core[68]>>1)
def _has_point(core,v0):
 for v1 in range(core[3][v0]+1,core[3][v0+1]):
  if core[2][v1]==46:
   return True
 return False
def settle(core,v0,v1):
 if not v1 and v0&-20481:
  core[0]._count('late')
 move_waiting(core,v0,168 if v1 else-1);core[20]&=~v0
def as_sent(core):
 v0=core[103];core[2][v0]=13;core[2][v0+1]=10;return v0+2
def move_waiting(core,v0,v1):
 v2=0
 while v0:
  if v0&1:
   move(core,v2,84,v1)
  v0=v0>>1;v2+=1
def end_burst(core):
 show(core);core[49]=core[81]=False;Used_show(core);core[92]=core[90]=False
def show(core):
 if core[42]<core[38]:
  core[80]=True
 elif core[48]:
  _close(core)
def drop_leading(core):
 move_waiting(core,core[20]&core[25],-1);core[20]&=~core[25]
def _pass_over_rest(core):
 core[2][0]=33;core[21]=1;core[30]=core[22]=0
def open(core,v0):
 core[114]=core[102];core[115]=core[113];core[116]=v0
def _is_dashes(core,v0,v1):
 while core[2][v0]in(45,46):
  v0+=1
 return v0==v1
def load(core,v0,v1,v2):
 core[1]=v0;core[52]=v1;core[46]=v2
def clear(core,v0,v1):
 for v2 in range(v0,v1+84):
  core[6][v2]=-1073741823
def make_room(core,v0):
 core[45]=v0;core[2]=bytearray(v0+3)
def _past_rollovers(core,v0):
 while v0<core[96]:
  v0=add_days(v0,7168)
 return v0
def blank(core):
 clear(core,252,252);core[19]._blank()
def stamp_chunks(core,v0,v1):
 core[101]=v0;core[113]=v1
def _drop(core,v0):
 core[0]._count(v0);return 2
#
