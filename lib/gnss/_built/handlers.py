# Generated from ../_core by `make pack`. Edit the files there.
bytes=bytes
len=len
max=max
min=min
def handle(v0,v1,v2):
 v3=v1.encode()if isinstance(v1,str)else bytes(v1)
 if len(v3)<3 or min(v3)<48 or max(v3)>122:
  raise ValueError("name must be a sentence's address, such as 'PGRME' or 'HDT'")
 v4=v0.part(Handlers);v4.callbacks=tuple([v5 for v5 in v4.callbacks if v5[0]!=v3])
 if v2:
  v4.callbacks+=((v3,v2),)
 v0.unlisten(v4)
 if v4.callbacks:
  v0.listen(v4,True)
class Handlers:
 def __init__(self,parser):
  self.hooks=parser.hooks;self.callbacks=()
 def __call__(self,line,length):
  for address,callback in self.callbacks:
   at=_end_of(address,line)
   if not at:
    continue
   star_at=length-5;body=bytes(line[at:star_at if line[star_at]==42 else length-2])
   if body and max(body)>126:
    self.hooks.count_bad_message()
   else:
    self.hooks.notify(callback, body.decode().split(',')[1:])
def _end_of(v0,v1):
 v2=len(v0)==3 and v1[1]!=80;v3=3 if v2 else 1
 for v4 in v0:
  if v1[v3]!=v4:
   return 0
  v3+=1
 return 0 if v1[v3]>44 else v3
#
